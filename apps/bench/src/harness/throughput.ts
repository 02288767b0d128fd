import type { Subject } from './subject.js'

/** Times `run` over the inputs, again and again. The results are kept, so that none of the work can be left out. */
export function throughput<Input>(inputs: readonly Input[], run: (input: Input) => unknown): Subject {
  const results: unknown[] = inputs.map(() => undefined)
  function pass(): void {
    for (let index = 0; index < inputs.length; index++) results[index] = run(inputs[index] as Input)
  }
  return {
    sample(seconds) {
      const start = performance.now()
      let passes = 0
      let elapsed = 0
      while (elapsed < seconds * 1000) {
        // The clock is read ever more rarely, since it costs as much as some of the calls.
        for (let left = 1 + (passes >> 4); left > 0; left--, passes++) pass()
        elapsed = performance.now() - start
      }
      if (results.includes(undefined)) throw new Error('A timed call gave no result.')
      return { rate: (passes * inputs.length * 1000) / elapsed }
    },
  }
}
