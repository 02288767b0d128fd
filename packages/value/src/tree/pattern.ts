import { SchemaError } from '../schema-error.js'

/** Compiles a pattern with the `u` flag, which `\p{L}` needs, or without, which `[\w-\.]` needs. */
export function toRegExp(pattern: string | RegExp, path: string): RegExp {
  // With `g` or `y`, `test` would remember where it last stopped.
  if (pattern instanceof RegExp) return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''))
  try {
    return new RegExp(pattern, 'u')
  } catch {
    try {
      return new RegExp(pattern)
    } catch (error) {
      throw new SchemaError(path, `has an invalid pattern. ${(error as Error).message}`)
    }
  }
}

export const ANY_KEY = /(?:)/

/** TypeBox writes `Record<string, T>` with a pattern that means any key, but that misses keys with a line break. */
export function toKeyRegExp(pattern: string, path: string): RegExp {
  return pattern === '^(.*)$' || pattern === '^.*$' ? ANY_KEY : toRegExp(pattern, path)
}
