export { type CallSite, type Derivation, type DerivedModel, type DeriveOptions, derive } from './derive.js'
export { DeriveError } from './derive-error.js'
export type { FileKind } from './file/generated-file.js'
export type { Note } from './note.js'
