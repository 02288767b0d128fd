export type Shape = { kind: 'circle'; radius: number } | { kind: 'group'; parts: Shape[]; made?: Date }

/** @readonly */
export const shape = (value: Shape): Shape => value

export const inferred = (value: { at: Date; ids: Set<bigint> }) => ({ ...value, either: value.ids.size ? value.at : 0 })

export async function* ticks(value: number) {
  yield { at: new Date(value) }
}
