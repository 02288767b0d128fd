import { distance } from 'fastest-levenshtein'

/** A sentence that offers the name nearest to a mistyped one, or nothing if none is near. */
export function suggestion(typed: string, names: Iterable<string>, prefix = ''): string {
  const given = typed.toLowerCase()
  const scored = [...names].map((name) => {
    const known = name.toLowerCase()
    const edits = distance(given, known)
    // `create` for `users.create` is many edits away, but plainly meant.
    const isPart = given.length > 2 && known.includes(given)
    return { name, edits, isNear: isPart || edits <= Math.max(2, Math.floor(known.length / 3)) }
  })
  const [best] = scored.filter(({ isNear }) => isNear).sort((a, b) => a.edits - b.edits)
  return best ? ` Did you mean "${prefix}${best.name}"?` : ''
}
