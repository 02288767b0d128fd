/** One fault in a value, in the shape of an Ajv error. It never holds the value itself. */
export interface Issue {
  /** The schema keyword that failed, such as `type`, `required` or `codec`. */
  keyword: string
  /** Where in the value, as a JSON Pointer. */
  instancePath: string
  /** Where in the schema. */
  schemaPath: string
  /** What the keyword asked for, such as `{ limit: 2 }`. */
  params: Record<string, unknown>
  message: string
}

/** One text for everyone, or one for each locale. */
export type LocalizedText = string | Readonly<Record<string, string>>
