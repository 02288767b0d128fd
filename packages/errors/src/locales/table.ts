import type { ErrorCode } from '../catalogue.js'

export type Params = Record<string, unknown>

/** Texts by schema keyword or error code. In a string, `{limit}` stands for that field of the issue's `params`. */
export type Messages = Readonly<Record<string, string | ((params: Params) => string)>>

/** What a built-in language adds to ajv-i18n: the catalogue, and the keywords that Ajv does not have. */
export type Translation = Record<ErrorCode | OwnKeyword | Sentence, string>

type OwnKeyword = 'codec' | 'safeInteger' | 'minByteLength' | 'maxByteLength'
/** What an error's message says of a call's arguments. */
type Sentence = 'unknownArgs' | 'knownArgs' | 'noArgs' | 'missingArgs'
