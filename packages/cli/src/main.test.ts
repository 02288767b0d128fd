import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { workspace } from './command.fixture.js'

const { run } = workspace()

test('prints its version and its help on stdout', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  expect(await run('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
  expect(await run('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('diff <old> <new>') })
})

test.each(['init', 'serve', 'call', 'describe', 'diff'])('%s has help of its own', async (command) => {
  expect(await run(command, '--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Usage: methodbox ${command} `),
  })
})

test.each([
  [[], 'Usage: methodbox'],
  [['sevre'], 'Did you mean "serve"?'],
  [['serve', 'a.ts', '--prot', '1'], 'Did you mean "--port"?'],
  [['serve', 'a.ts', '--port', '80x'], '--port must be a number'],
  [['serve', 'a.ts', '--trust-proxy', 'true'], 'the number of proxies'],
  [['serve', 'a.ts', '--host', ''], '--host is empty'],
  [['serve', 'a.ts', '--stdio', '--watch'], '--watch does not go with --stdio'],
  [['describe', 'a.ts', '--format', 'yaml'], 'openapi, openrpc or json'],
  [['diff', 'a.ts'], 'the old version and the new one'],
  [['call', 'a.ts', 'f', '--header', 'token'], '--header needs a name and a value'],
  [['call', 'a.ts', 'f'], 'Cannot read a.ts: there is no such file'],
])('%j is a usage error', async (args, message) => {
  expect(await run(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
})
