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

/** A rule has its pattern as `/source/flags`, since Ajv takes only text and each pattern has flags of its own. */
export function fromLiteral(literal: string): RegExp {
  const end = literal.lastIndexOf('/')
  return new RegExp(literal.slice(1, end), literal.slice(end + 1))
}

export const ANY_KEY = /(?:)/

/** TypeBox writes `Record<string, T>` with a pattern that means any key, but that misses keys with a line break. */
export function toKeyRegExp(pattern: string, path: string): RegExp {
  return pattern === '^(.*)$' || pattern === '^.*$' ? ANY_KEY : toRegExp(pattern, path)
}
