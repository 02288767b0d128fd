// Recording a stack costs several times what a whole call does. A refusal is no bug, so it records only where it was
// thrown. `Reflect`, since only some engines have this setting, and a program may have frozen it.

/** A program that has raised the limit wants its stacks. */
const USUAL_FRAMES = 10

/** Gives the limit to restore, if it has changed it. */
export function limitFrames(frames: number): number | undefined {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  if (typeof limit !== 'number' || limit <= frames || (frames > 0 && limit > USUAL_FRAMES)) return undefined
  // With 0 the engine would still write a first line.
  Reflect.set(Error, 'stackTraceLimit', frames || undefined)
  return limit
}

export function restoreFrames(limit: number | undefined): void {
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', limit)
}
