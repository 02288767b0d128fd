export const tickOf = (n: number) => ({ n, label: `tick ${n}` })

/** The stream. It waits for nothing, so that what is measured is the cost of an item. */
export async function* count({ to }: { to: number }) {
  for (let n = 0; n < to; n++) yield tickOf(n)
}
