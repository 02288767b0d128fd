import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { defineApi, method, Type } from '@methodbox/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { commands } from './commands.fixture.js'
import { HOSTS, post } from './hosts.fixture.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

test.each([
  ['writing-a-host', 'to-fastify'],
  ['writing-a-protocol', 'commands'],
])('the code in %s.md is the code that is tested', (page, name) => {
  expect(read(`../docs/guides/${page}.md`)).toContain(`\`\`\`ts file=${name}.ts\n${read(`${name}.fixture.ts`)}\`\`\`\n`)
})

test.each(Object.entries(HOSTS))("the guide's protocol works on %s", async (_name, start) => {
  const signals = []
  const api = defineApi({
    add: (a, b) => a + b,
    nothing() {},
    hang() {
      return new Promise(() => signals.push(this.signal))
    },
    watch: method({ params: Type.Object({}), yields: Type.Number(), handler: async function* () {} }),
  })
  const host = await start(commands(api, { limits: { bodyBytes: 100 }, cors: { origins: '*' } }))
  onTestFinished(host.close)
  const url = `${host.url}/`
  const send = async (body, headers = {}) => {
    const response = await post(url, body, headers)
    return [response.status, ...(await response.json())]
  }
  const refused = (status, code, message = /./) => [status, 'error', code, expect.stringMatching(message)]

  expect(await send('["add",1,2]')).toEqual([200, 'ok', 3])
  expect(await send(gzipSync('["nothing"]'), { 'content-encoding': 'gzip' })).toEqual([200, 'ok', null])
  expect(await send('["add",1]')).toEqual(refused(400, 'missing_arg'))
  for (const body of ['', '{}', '[1]']) expect(await send(body)).toEqual(refused(400, 'invalid_request'))
  for (const name of ['constructor', 'watch']) {
    expect(await send(`["${name}"]`, { 'accept-language': 'fr' })).toEqual(refused(404, 'method_not_found', /méthode/))
  }
  expect(await send(' '.repeat(101))).toEqual(refused(413, 'payload_too_large'))
  expect((await fetch(url)).headers.get('allow')).toBe('POST')
  const asking = { origin: 'https://app.example', 'access-control-request-method': 'POST' }
  expect((await fetch(url, { method: 'OPTIONS', headers: asking })).status).toBe(204)

  const leaving = new AbortController()
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '["hang"]' }
  fetch(url, { ...init, signal: leaving.signal }).catch(() => {})
  await vi.waitUntil(() => signals[0], 20_000)
  leaving.abort()
  await vi.waitUntil(() => signals[0].aborted, 20_000)
})
