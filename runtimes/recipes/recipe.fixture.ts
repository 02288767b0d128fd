import { readFileSync } from 'node:fs'
import { createClient, overHttp } from '@methodbox/client'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { readPage } from '../../scripts/markdown.mjs'
import { bin, project, run } from '../tools.mjs'

/** The files of a page of the manual, as the page has them. */
export function filesOf(page) {
  const blocks = readPage(`docs/guides/${page === 'node' ? 'deploying' : `deploy/${page}`}.md`).blocks.filter(
    ({ flags }) => flags.includes('recipe'),
  )
  return Object.fromEntries(blocks.map(({ flags, code }) => [flags[0].replace('file=', ''), code]))
}

const MORE = readFileSync(new URL('more.fixture.ts', import.meta.url), 'utf8')

/** The same program, with methods that ask more of a host than the manual's one does. */
export function withMore(code) {
  expect(code).toContain('defineApi({ greet }')
  return `import { more } from './more.js'\n${code.replace('defineApi({ greet }', 'defineApi({ greet, ...more }')}`
}

/** A page's files in a folder, with `main` also as `more-<main>`. All are checked, and compiled beside themselves. */
export async function compiled(page, main) {
  const files = filesOf(page)
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', skipLibCheck: true, types: ['node'] }
  const folder = project(page, {
    ...files,
    [`more-${main}`]: withMore(files[main]),
    'more.ts': MORE,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  await run(folder, bin('tsc'))
  return folder
}

export const post = (url, body, headers = {}) =>
  fetch(url, {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...headers },
  })

/** Keeps a server running for the tests around it. */
export function serving(start) {
  const server = {}
  beforeAll(async () => void Object.setPrototypeOf(server, await start()), 400_000)
  afterAll(() => server.close?.())
  return server
}

/** What every recipe does. */
export function itGreets(server) {
  test("it answers the manual's GET, and a POST, and knows the caller's address", async () => {
    const greeting = { greeting: 'Hello, Zoë', address: '127.0.0.1' }
    expect(await (await fetch(`${server.url}/api/greet?name=Zo%C3%AB`)).json()).toEqual(greeting)
    expect(await (await post(`${server.url}/api/greet`, { name: 'Zoë' })).json()).toEqual(greeting)
  })

  test("it refuses in the caller's language", async () => {
    const response = await post(`${server.url}/api/greet`, { name: 1 }, { 'accept-language': 'fr' })
    const issues = [{ instancePath: '/name', message: expect.stringContaining('doit') }]
    expect([response.status, await response.json()]).toMatchObject([400, { code: 'invalid_arg', issues }])
    expect(await (await post(`${server.url}/api/nothing`, {})).json()).toMatchObject({ code: 'method_not_found' })
  })

  test('its OpenAPI document leads to the method', async () => {
    const url = `${server.url}/api/openapi.json`
    const { servers, paths } = await (await fetch(url)).json()
    const base = new URL(servers[0].url, url).href.replace(/\/$/, '')
    expect(base + Object.keys(paths)[0]).toBe(`${server.url}/api/greet`)
  })
}

/** What every recipe does with the methods of more.fixture.ts, under this prefix. */
export function itDoesMore(server, { prefix = '/api', isBuffered = false } = {}) {
  const client = () => createClient(overHttp(server.url + prefix))

  test('bytes go up and come down unchanged', async () => {
    const bytes = Uint8Array.from({ length: 256 }, (_, index) => index)
    const file = await client().call('mirror', { file: new File([bytes], 'all.bin', { type: 'text/plain' }) })
    expect([file.name, new Uint8Array(await file.arrayBuffer())]).toEqual(['all.bin', bytes])
  })

  test('a route has its verb, its variable and two cookies', async () => {
    const response = await fetch(`${server.url}${prefix}/notes/a%20b%2Fc`, { method: 'DELETE' })
    expect([await response.json(), response.headers.getSetCookie()]).toEqual(['a b/c', ['a=1', 'b=2']])
  })

  test('each call that hangs times out, among others that do not', async () => {
    const names = Array.from({ length: 12 }, (_, index) => (index % 3 === 2 ? 'hang' : 'soon'))
    const outcomes = await Promise.all(names.map((name) => client().tryCall(name)))
    expect(outcomes.map(({ error }) => error?.code)).toEqual(
      names.map((name) => (name === 'hang' ? 'timeout' : undefined)),
    )
  })

  test('a stream gives its items and its end', async () => {
    const items = []
    for await (const item of client().stream('count', { to: 3 })) items.push(item)
    expect(items).toEqual([1, 2, 3])
  })

  if (isBuffered) return

  test('an endless stream is heard at once, and is closed when its caller leaves', async () => {
    for await (const item of client().stream('count', { to: 1e9 })) if (item === 2) break
    await vi.waitUntil(async () => (await client().call('openStreams')) === 0, { timeout: 20_000 })
  })
}
