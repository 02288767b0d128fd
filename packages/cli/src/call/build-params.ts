import { compile, type SchemaView } from '@methodbox/value'
import type { Signature } from '../describe/signature.js'
import { suggestion } from '../nearest.js'
import { isRecord } from '../read-json.js'
import { FOREIGN_FORMATS } from '../source/params-form.js'
import { UsageError } from '../usage-error.js'
import type { Flag } from './call-line.js'
import { ANYTHING, admits, readValue } from './read-value.js'

type Fields = Record<string, unknown>

/** The place under a key, or under the index that the key spells. */
const below = (place: SchemaView, key: string) =>
  place.at(key) ?? (/^\d+$/.test(key) ? place.at(Number(key)) : undefined)

/** Where a flag's value goes. */
interface Destination {
  readonly keys: readonly string[]
  readonly place: SchemaView
}

/** The params that values by position, flags and `--json` come to. The server is the one that checks them. */
export function buildParams(
  signature: Signature,
  words: readonly string[],
  flags: readonly Flag[],
  json: unknown,
): unknown {
  if (words.length === 0 && flags.length === 0) return json
  const { form, method } = signature
  const { convert } = compile(method.params, FOREIGN_FORMATS)
  if (form === 'object' || (form === 'either' && flags.length > 0)) {
    if (json !== undefined && !isRecord(json))
      throw new UsageError('--json must be an object to go with other arguments.')
    const fromFlags = readFlags(signature, [...asFlags(signature, words), ...flags])
    // The JSON may say which branch of a union the flags belong to, but stays as it was given.
    const converted = convert(overlay(json, fromFlags, fromFlags))
    return overlay(json, fromFlags, converted)
  }
  if (flags[0]) throw new UsageError(`--${flags[0].name} is unknown: this method takes its arguments by position.`)
  if (json !== undefined) throw new UsageError('Give the arguments by position or with --json, not both.')
  if (form !== 'value') {
    const placeOf = (index: number) => signature.params.at(index) ?? ANYTHING
    return convert(words.map((word, index) => readValue(placeOf(index), word, `Argument ${index + 1}`)))
  }
  // JSON-RPC can send a lone value only inside an array.
  return words.map((word) => convert(word))
}

function asFlags(signature: Signature, words: readonly string[]): Flag[] {
  const { names } = signature.method
  const last = names?.at(-1)
  const place = last === undefined ? undefined : locate(signature.params, last)?.place
  // A list at the end takes the words that are left, as a rest parameter does.
  const rest = place && admits(place, 'array') && !admits(place, 'object') ? last : undefined
  return words.map((text, index) => {
    const name = names?.[index] ?? rest
    if (name !== undefined) return { name, text }
    const limit = names?.length
      ? `This method takes at most ${names.length} by position.`
      : 'Name each argument, as in --name value.'
    throw new UsageError(`"${text}" is an argument too many. ${limit}`)
  })
}

function readFlags(signature: Signature, flags: readonly Flag[]): Fields {
  const groups = new Map<string, Destination & { texts: string[] }>()
  for (const flag of flags) {
    const { text, ...destination } = resolveFlag(signature, flag)
    const id = JSON.stringify(destination.keys)
    groups.set(id, { ...destination, texts: [...(groups.get(id)?.texts ?? []), text] })
  }
  let fields: Fields = {}
  for (const [id, { keys, place, texts }] of groups) {
    const label = `--${keys.join('.')}`
    if ([...groups.keys()].some((other) => other.startsWith(`${id.slice(0, -1)},`))) {
      throw new UsageError(`${label} is given both whole and by its parts. Use one form.`)
    }
    if (texts.length > 1 && !admits(place, 'array'))
      throw new UsageError(`${label} is given more than once, but is not a list.`)
    const item = (text: string, index: number) => readValue(place.at(index) ?? ANYTHING, text, label)
    const value = texts.length > 1 ? texts.map(item) : readValue(place, texts.join(), label)
    fields = withValue(fields, keys, value)
  }
  return withLists(signature.params, fields) as Fields
}

/** `--lines.0.n 1` has made an object with the key 0, where the schema may want an array. */
function withLists(place: SchemaView, value: unknown): unknown {
  if (!isRecord(value)) return value
  const entries = Object.entries(value).map(
    ([key, each]) => [key, withLists(below(place, key) ?? ANYTHING, each)] as const,
  )
  const isList = entries.length > 0 && entries.every(([key], index) => key === `${index}`) && !admits(place, 'object')
  return isList ? entries.map(([, each]) => each) : Object.fromEntries(entries)
}

function resolveFlag(signature: Signature, { name, text }: Flag): Destination & { text: string } {
  const isSwitch = (destination: Destination | undefined) => destination && admits(destination.place, 'boolean')
  const direct = locate(signature.params, name)
  const isDeclared = signature.args.some((arg) => arg.name === direct?.keys[0])
  const negated =
    text === undefined && name.startsWith('no-') && !isDeclared ? locate(signature.params, name.slice(3)) : undefined
  if (negated && isSwitch(negated)) return { ...negated, text: 'false' }
  if (!direct) {
    const names = signature.args.flatMap((arg) => [
      arg.name,
      ...arg.view.fields.map((field) => `${arg.name}.${field.name}`),
    ])
    throw new UsageError(
      `--${name} is not an argument of this method.${suggestion(name, names, '--')} Add --help to see them.`,
    )
  }
  if (text === undefined && !isSwitch(direct)) throw new UsageError(`--${name} needs a value.`)
  return { ...direct, text: text ?? 'true' }
}

/** `address.zip-code` may be one key, or `zipCode` inside `address`. What the schema declares decides. */
function locate(place: SchemaView, name: string): Destination | undefined {
  const plain = (key: string) => key.replace(/[-_]/g, '').toLowerCase()
  const declared = place.fields.map((field) => field.name)
  const keyFor = (typed: string) =>
    declared.find((key) => key === typed) ?? declared.find((key) => plain(key) === plain(typed))
  const [first = '', ...others] = keyFor(name) === undefined ? name.split('.') : [name]
  const key = keyFor(first) ?? first
  const inner = below(place, key)
  const rest = inner && (others.length > 0 ? locate(inner, others.join('.')) : { keys: [], place: inner })
  if (rest) return { keys: [key, ...rest.keys], place: rest.place }
  // A key of a record may have a dot in it.
  const whole = others.length > 0 ? below(place, name) : undefined
  return whole && { keys: [name], place: whole }
}

const own = (fields: unknown, key: string) => (isRecord(fields) && Object.hasOwn(fields, key) ? fields[key] : undefined)

function withValue(fields: unknown, [key = '', ...rest]: readonly string[], value: unknown): Fields {
  return { ...Object(fields), [key]: rest.length > 0 ? withValue(own(fields, key), rest, value) : value }
}

/** The base, with `values` wherever `laid` has something. */
function overlay(base: unknown, laid: unknown, values: unknown): unknown {
  if (!isRecord(base) || !isRecord(laid)) return values
  const entries = Object.keys(laid).map((key) => [key, overlay(own(base, key), laid[key], own(values, key))])
  return { ...base, ...Object.fromEntries(entries) }
}
