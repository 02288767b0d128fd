// In the order of the alphabet, as a module's namespace is. Vitest's is in the order of the file.

export type Shape = { kind: 'circle'; radius: number } | { kind: 'group'; parts: Shape[]; made?: Date }

export const inferred = (value: { at: Date; ids: Set<bigint> }) => ({ ...value, either: value.ids.size ? value.at : 0 })

/** @readonly */
export const shape = (value: Shape): Shape => value

export async function* ticks(value: number) {
  yield { at: new Date(value) }
}
