import { expect, test } from 'vitest'
import { readConfig } from './config.js'

const DEFAULTS = {
  PORT: 3000,
  HOST: '127.0.0.1',
  FRAMEWORK: 'express',
  DATA_DIR: 'data',
  TRUST_PROXY: 0,
  LOG_LEVEL: 'info',
}

test('unset and empty variables get their defaults, and other programs’ variables are left out', () => {
  expect(readConfig({ PORT: '', DATABASE_URL: '', EDITOR: 'vi' })).toEqual(DEFAULTS)
})

test('values are trimmed and converted', () => {
  expect(readConfig({ PORT: '0\r', FRAMEWORK: ' koa' })).toEqual({ ...DEFAULTS, PORT: 0, FRAMEWORK: 'koa' })
})

test.each([
  ['PORT', 'eighty'],
  ['PORT', '65536'],
  ['PORT', '80.5'],
  ['FRAMEWORK', 'hapi'],
  ['TRUST_PROXY', 'true'],
  ['LOG_LEVEL', 'loud'],
  ['DATABASE_URL', 'mysql://ada:secret@db/flights'],
])('a wrong %s is named, and "%s" is not repeated', (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^${name} must [^\n]+$`))
  expect(() => readConfig({ [name]: value })).not.toThrow(value)
})

test('several mistakes are told at once', () => {
  expect(() => readConfig({ PORT: '-1', FRAMEWORK: 'hapi' })).toThrow(
    'PORT must be a whole number from 0 to 65535. FRAMEWORK must be express or koa.',
  )
})
