type Step<Result> = (value: unknown) => Result

let memories: Map<unknown, Map<object, unknown>> | undefined

/** Runs work during which no value changes, so that what is found out about an object can be kept until it ends. */
export function withMemory<Result>(work: () => Result): Result {
  const outer = memories
  memories ??= new Map()
  try {
    return work()
  } finally {
    memories = outer
  }
}

/** What has been found out about objects under this heading. Undefined outside `withMemory`. */
export function memoryOf<Known>(heading: unknown): Map<object, Known> | undefined {
  if (memories && !memories.has(heading)) memories.set(heading, new Map())
  return memories?.get(heading) as Map<object, Known> | undefined
}

/** Until the outermost remembered call returns, the step works on each object only once. */
export function remembered<Result>(step: Step<Result>): Step<Result> {
  return (value) => {
    if (typeof value !== 'object' || value === null) return step(value)
    return withMemory(() => {
      const known = memoryOf<Result>(step) as Map<object, Result>
      if (!known.has(value)) known.set(value, step(value))
      return known.get(value) as Result
    })
  }
}
