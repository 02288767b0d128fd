/** A generator's own `return` waits for the next item, which an idle stream may never send. `interrupt` ends the wait. */
export function leavingAtOnce(items: AsyncGenerator<unknown>, interrupt: () => unknown): AsyncGenerator<unknown> {
  const leave = items.return.bind(items)
  items.return = (value) => {
    interrupt()
    return leave(value)
  }
  return items
}
