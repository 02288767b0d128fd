import type { SwatchMethod } from '../swatch/model.js'

export interface Route {
  readonly method: SwatchMethod
  /** The values of the prefix's `:name` segments. */
  readonly params: Record<string, string>
}

/** Finds the method for a path as koa-router did: in any letter case, with or without a trailing slash. */
export function routesOf(model: readonly SwatchMethod[], prefix: string): (path: string) => Route | undefined {
  if (/[()*?+\\]/.test(prefix)) {
    throw new TypeError(
      `The prefix ${prefix} is a pattern. Use only plain text and named segments, such as v1/:tenant.`,
    )
  }
  const start = prefix.replace(/[.^$|[\]{}]/g, '\\$&').replace(/:([a-z_]\w*)/gi, '(?<$1>[^/]+?)')
  const pattern = new RegExp(`^${start}`, 'i')
  // Reversed, since the first of two names that differ only in case has the route.
  const methods = new Map(model.toReversed().map((method) => [method.name.toLowerCase(), method]))
  return (path) => {
    const match = pattern.exec(path)
    const method = match && methods.get(path.slice(match[0].length).replace(/\/$/, '').toLowerCase())
    if (!method) return undefined
    const params = Object.entries(match.groups ?? {}).map(([name, text]) => [name, decode(text)])
    return { method, params: Object.fromEntries(params) }
  }
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
