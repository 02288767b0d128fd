import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { scratchFolder } from '../scratch-folder.fixture.js'
import { readMigrations } from './migrate.js'

const folder = scratchFolder()

test('migrations never change, since databases that have had them would not follow: add one instead', () => {
  const digest = (script) => createHash('sha256').update(script.replaceAll('\r', '')).digest('hex').slice(0, 16)
  expect(readMigrations().map(digest)).toEqual([
    '0122f4fe8caf44ec',
    '60485564ac477553',
    'd78c09e063a54ecb',
    '9af5459d5f9ae6a2',
  ])
})

test('two migrations with one number, as after a merge, are refused', () => {
  for (const name of ['001-a.sql', '001-b.sql']) writeFileSync(join(folder, name), '')
  expect(() => readMigrations(pathToFileURL(`${folder}/`))).toThrow('001-b.sql should be number 2')
})
