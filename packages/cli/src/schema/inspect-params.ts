import type { JsonSchema } from '@methodbox/core'
import { type CompileOptions, compile, inspect, SchemaError } from '@methodbox/value'

/** Options that let any text pass the formats that only the schema's own model knows. The model checks those. */
export function withForeignFormats(schema: JsonSchema): CompileOptions {
  const formats = new Set<string>()
  JSON.stringify(schema, (key, value) => {
    if (key === 'format' && typeof value === 'string' && !isKnownFormat(value)) formats.add(value)
    return value
  })
  return { formats: Object.fromEntries([...formats].map((format) => [format, true])) }
}

function isKnownFormat(format: string): boolean {
  try {
    return Boolean(compile({ format }))
  } catch (error) {
    if (error instanceof SchemaError) return false
    throw error
  }
}

/** The names that arguments by position take. */
export const namesOf = (params: JsonSchema): string[] => inspect(params, withForeignFormats(params)).keys

/** What a method takes as its params: an object of arguments, an array of them, either, or one lone value. */
export function formOf({ params }: { params: JsonSchema }): 'object' | 'array' | 'either' | 'value' {
  const inspection = inspect(params, withForeignFormats(params))
  if (inspection.admits('object')) return inspection.admits('array') ? 'either' : 'object'
  return inspection.admits('array') ? 'array' : 'value'
}
