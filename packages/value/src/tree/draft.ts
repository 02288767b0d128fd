import { loadAjv, loadAjv2019, loadAjv2020 } from '../load-ajv.cjs'
import type { Keywords } from './keywords.js'

/** The drafts that read a keyword differently. Draft 6 is read as draft 7 is. */
export type Draft = 4 | 7 | 2019 | 2020

/** The draft that a schema declares. */
export function draftOf({ $schema }: Keywords): Draft | undefined {
  if (typeof $schema !== 'string') return undefined
  if (/20\d\d-|\/oas\/3\.[1-9]/.test($schema)) return $schema.includes('2019-') ? 2019 : 2020
  return /draft-0[34]/.test($schema) ? 4 : 7
}

export function idOf({ $id, id }: Keywords, draft: Draft | undefined): string | undefined {
  return $id ?? (draft === 4 && typeof id === 'string' ? id : undefined)
}

const KEEPERS = [
  ['http://json-schema.org/draft-07/', loadAjv],
  ['https://json-schema.org/draft/2019-09/', loadAjv2019],
  ['https://json-schema.org/draft/2020-12/', loadAjv2020],
] as const

/** The metaschema at this address, or one of the parts that it is made of. */
export function metaschemaAt(uri: string): unknown {
  const [, load] = KEEPERS.find(([start]) => uri.startsWith(start)) ?? []
  return load && new (load())().schemas[uri]?.schema
}
