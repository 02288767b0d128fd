/** Whether objects and arrays are nested more deeply than the limit. It goes no further down than that itself. */
export function exceedsDepth(value: unknown, limit: number): boolean {
  return typeof value === 'object' && value !== null && limit !== Number.POSITIVE_INFINITY && exceeds(value, limit)
}

function exceeds(container: object, room: number): boolean {
  if (room < 1) return true
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item: unknown = container[index]
      if (typeof item === 'object' && item !== null && exceeds(item, room - 1)) return true
    }
    return false
  }
  for (const key in container) {
    const field = (container as Record<string, unknown>)[key]
    if (typeof field === 'object' && field !== null && exceeds(field, room - 1)) return true
  }
  return false
}
