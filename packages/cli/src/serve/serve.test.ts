import { once } from 'node:events'
import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import WebSocket from 'ws'
import { SHOP, workspace } from '../command.fixture.js'

const { run, feed, start, serve, write, folder } = workspace({
  'add.ts': "console.log('loading')\nexport function add(a: number, b: number) { console.log('adding'); return a + b }",
  'where.js': 'export function where() { return this.address }',
  'slow.js':
    "export const slow = () => new Promise((resolve) => { process.on('SIGTERM', () => setTimeout(resolve, 50, 'done')); console.log('called') })",
})

const REQUEST = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'add', params: [1, 2] })
const REPLY = { jsonrpc: '2.0', id: 1, result: 3 }
const post = async (url, body) =>
  (await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })).json()

test('a file with one function becomes a documented service', async () => {
  const { url } = await serve('add.ts')
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/)
  expect(await post(`${url}/api/add`, '{"a":1,"b":2}')).toBe(3)
  expect(await post(`${url}/rpc`, REQUEST)).toEqual(REPLY)
  expect(await (await fetch(`${url}/api/openapi.json`)).json()).toMatchObject({
    info: { title: 'add' },
    paths: { '/add': {} },
  })
  const page = await fetch(url)
  expect([page.url, await page.text()]).toEqual([`${url}/docs`, expect.stringContaining('api/openapi.json')])

  const socket = new WebSocket(`${url.replace('http', 'ws')}/rpc`)
  await once(socket, 'open')
  socket.send(REQUEST)
  expect(JSON.parse((await once(socket, 'message'))[0])).toEqual(REPLY)
  socket.close()

  expect(await run('call', url, 'add', '1', '2')).toMatchObject({ code: 0, stdout: '3\n' })
  expect(await run('serve', 'add.ts', '--port', new URL(url).port)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is in use'),
  })
})

test('MCP is always served, and with --soap so is the WSDL that describe writes', async () => {
  const { url } = await serve('add.ts', '--soap')
  const params = { name: 'add', arguments: { a: 1, b: 2 } }
  const { result } = await post(`${url}/mcp`, JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params }))
  expect(result.structuredContent).toEqual({ result: 3 })
  const served = await (await fetch(`${url}/soap?wsdl`)).text()
  expect(served).toContain('<xs:element name="a" type="xs:double"/>')
  const { stdout } = await run('describe', 'add.ts', '--format', 'wsdl')
  expect(stdout).toBe(`${served.replaceAll(url, 'http://127.0.0.1:3000')}\n`)
})

test.each([
  [[], 401],
  [['--describe', 'public'], 200],
  [['--describe', 'off'], 404],
])('with %j the document of a model with auth is %i', async (args, status) => {
  const { url } = await serve(SHOP, '--no-types', ...args)
  expect((await fetch(`${url}/api/openapi.json`)).status).toBe(status)
})

test('listens on --host, and answers the calls in flight before it ends', async () => {
  const { url, child, sees, ended } = await serve('slow.js', '--no-types', '--host', 'localhost')
  expect(url).toMatch(/^http:\/\/localhost:/)
  const answer = post(`${url}/api/slow`)
  await sees('stdout', /called/)
  child.kill('SIGTERM')
  expect(await answer).toBe('done')
  expect((await ended).code).toBe(0)
})

describe('--stdio', () => {
  test('answers lines with lines, and keeps logs off stdout', async () => {
    const { code, stdout, stderr } = await feed(`${REQUEST}\n`, 'serve', 'add.ts', '--stdio')
    expect([code, JSON.parse(stdout), stderr]).toEqual([0, REPLY, 'loading\nadding\n'])
  })

  test('answers Content-Length in kind, while stdin is still open', async () => {
    const { child, sees, ended } = start('serve', 'add.ts', '--stdio', '--no-types')
    child.stdin.write(`Content-Length: ${REQUEST.length}\r\n\r\n${REQUEST}`)
    const [, length, body] = await sees('stdout', /^Content-Length: (\d+)\r\n\r\n(\{.*\})$/)
    expect([Number(length), JSON.parse(body)]).toEqual([body.length, REPLY])
    child.stdin.end()
    expect((await ended).code).toBe(0)
  })

  test('gives --header to auth', async () => {
    const { stdout } = await feed(
      '{"jsonrpc":"2.0","id":1,"method":"whoami"}',
      'serve',
      SHOP,
      '--stdio',
      '--no-types',
      '-H',
      'Authorization: Bearer key',
    )
    expect(JSON.parse(stdout).result).toBe('ada')
  })
})

describe('--watch', () => {
  const answers = (url, value) => vi.waitFor(async () => expect(await post(`${url}/api/get`)).toBe(value), 60_000)

  test.each([['ts'], ['mjs', '--no-types']])(
    'follows the imports of a .%s file through a syntax error, on one port',
    async (type, ...flags) => {
      const inner = `${type}/lib/value.${type}`
      write(inner, 'export const value = 1')
      write(`${type}/main.${type}`, `import { value } from './lib/value.${type}'\nexport const get = () => value`)
      const { url, child, sees, ended } = await serve(`${type}/main.${type}`, '--watch', ...flags)
      await answers(url, 1)
      write(inner, 'export const value =')
      await sees('stderr', /Cannot load.*Waiting for a change/s)
      write(`${inner}~`, 'export const value = 2')
      renameSync(join(folder, `${inner}~`), join(folder, inner))
      await answers(url, 2)
      child.kill('SIGINT')
      expect((await ended).code).toBe(0)
    },
  )

  test('recovers from an import that is broken from the start', async () => {
    write('late/lib/value.ts', 'export const value =')
    write('late/main.ts', "import { value } from './lib/value.js'\nexport const get = () => value")
    const { sees } = start('serve', 'late/main.ts', '--watch', '--port', '0')
    await sees('stderr', /Waiting for a change/)
    write('late/lib/value.ts', 'export const value = 3')
    const [url] = await sees('stdout', /http:\S+(?=\n)/)
    await answers(url, 3)
  })
})

test('with --trust-proxy, the address is the one that the proxy gives', async () => {
  const { url } = await serve('where.js', '--trust-proxy', '1', '--no-types')
  const response = await fetch(`${url}/api/where`, { method: 'POST', headers: { 'x-forwarded-for': '192.0.2.1' } })
  expect(await response.json()).toBe('192.0.2.1')
})
