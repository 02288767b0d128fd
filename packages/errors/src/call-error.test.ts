import { expect, test, vi } from 'vitest'
import { CallError, catalogue, defineError, localizeError } from './index.js'

test('a code in the catalogue brings its status, JSON-RPC code and message', () => {
  expect(new CallError('not_found')).toMatchObject({ status: 404, rpcCode: -32004, message: 'Nothing was found.' })
  expect(new CallError('timeout', { status: 408, detail: 'No body.' })).toMatchObject({
    status: 408,
    message: 'The call took too long. No body.',
  })
})

test.each(['sold_out', 'constructor'])("an application's own code, %s, is 400 and -32000", (code) => {
  expect(new CallError(code)).toMatchObject({ code, status: 400, rpcCode: -32000, message: code })
})

test('instanceof holds across two copies of the package, and for nothing else', async () => {
  vi.resetModules()
  const other = await import('./index.js')
  expect(other.CallError).not.toBe(CallError)
  expect(new other.CallError('forbidden')).toBeInstanceOf(CallError)
  expect(localizeError(new other.CallError('forbidden'), 'de').message).toBe('Das ist nicht erlaubt.')
  for (const value of [new Error(), { code: 'forbidden', name: 'CallError' }, null, 'forbidden']) {
    expect(value instanceof CallError).toBe(false)
  }
  expect(new CallError('forbidden')).not.toBeInstanceOf(class extends CallError {})
})

const NameTaken = defineError('name_taken', {
  status: 409,
  rpcCode: 4009,
  message: { en: '{name} is taken', fr: '{name} est déjà pris' },
})

test('a declared error is a CallError, with its data in its message', () => {
  const error = new NameTaken({ name: '$& {name}' })
  expect(error).toBeInstanceOf(CallError)
  expect(error).toMatchObject({ code: 'name_taken', status: 409, rpcCode: 4009, message: '$& {name} is taken' })
})

test('a declared error is known by its code, so also when it came over the wire', () => {
  expect(new CallError('name_taken')).toBeInstanceOf(NameTaken)
  expect(new CallError('other')).not.toBeInstanceOf(NameTaken)
})

test.each([{ status: 200 }, { status: '409' }, { rpcCode: 1.5 }])('defineError refuses %o', (options) => {
  expect(() => defineError('odd', options)).toThrow(/of error "odd" must be an integer/)
})

test('localizeError translates a copy, and falls back to English', () => {
  const error = new NameTaken({ name: 'Ada' }, { cause: 'why' })
  expect(localizeError(error, 'fr-CA')).toMatchObject({ message: 'Ada est déjà pris', status: 409, cause: 'why' })
  expect(localizeError(error, 'de').message).toBe('Ada is taken')
  expect(error.message).toBe('Ada is taken')
})

test('a message that was given outright is not translated', () => {
  expect(localizeError(new CallError('not_found', { message: 'No flight.' }), 'fr').message).toBe('No flight.')
})

test.each(['fr', 'de', 'es', 'ko', 'ja', 'zh'])('every code has a message of its own in %s', (locale) => {
  const messages = Object.keys(catalogue).map((code) => localizeError(new CallError(code), locale).message)
  expect(new Set([...messages, ...Object.values(catalogue).map(({ message }) => message)]).size).toBe(
    messages.length * 2,
  )
})

test.each([
  [10, 'not_found', 1],
  [10, 'internal_error', 10],
  [12, 'not_found', 12],
])('under a limit of %i frames, %s records %i, from where it was made', (limit, code, frames) => {
  const before = Error.stackTraceLimit
  const down = (depth) => (depth > 0 ? down(depth - 1) : new CallError(code))
  Error.stackTraceLimit = limit
  const [error, after] = [localizeError(down(20), 'fr'), Error.stackTraceLimit]
  Error.stackTraceLimit = before
  expect(error.stack.match(/^ +at down /gm)).toHaveLength(frames)
  expect(after).toBe(limit)
})
