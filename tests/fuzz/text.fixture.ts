import fc from 'fast-check'

/** `FUZZ_SEED` and `FUZZ_RUNS` take the search elsewhere, or further. */
export const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 4), numRuns: Number(process.env.FUZZ_RUNS ?? 1500) }

/** Text made of the pieces that a grammar cares about, which finds more than random characters do. */
export const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: 'max' }).map((list) => list.join(''))

/** Valid text with a stretch of it replaced. */
export const damaged = (valid, insert) =>
  fc.tuple(valid, fc.nat(), fc.nat(3), insert).map(([text, place, length, inserted]) => {
    const at = place % (text.length + 1)
    return text.slice(0, at) + inserted + text.slice(at + length)
  })

export const JSON_PIECE = fc.constantFrom('', ...'{}[]",:\\ \n\t-+.0e1ux\0é', 'true', 'nul', '\\u12', '\\"', '1e999')
