import { fileURLToPath } from 'node:url'
import { serve } from '@methodbox/http/node'
import { mcp } from '@methodbox/mcp'
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { Client as Client1 } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport as Stdio1 } from '@modelcontextprotocol/sdk/client/stdio.js'
import { StreamableHTTPClientTransport as Http1 } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { api } from './shop.fixture.js'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const INFO = { name: 'test', version: '1' }
const COMMAND = {
  command: process.execPath,
  args: [pathOf('../../packages/cli/dist/bin.js'), 'serve', pathOf('./shop.fixture.ts'), '--stdio', '--mcp'].concat(
    '--no-types',
    '-H',
    'authorization: Bearer good',
  ),
  stderr: 'ignore',
}

const { url, close } = await serve(mcp(api, { only: ({ name }) => name !== 'count' }), { port: 0 })
afterAll(close)

const http = (Transport) => new Transport(new URL(url), { requestInit: { headers: { authorization: 'Bearer good' } } })
const pinned = () => new Client(INFO, { versionNegotiation: { mode: { pin: '2026-07-28' } } })
const choosing = () => new Client(INFO, { versionNegotiation: { mode: 'auto' } })

describe.each([
  ['1.x over HTTP', () => new Client1(INFO), () => http(Http1), false],
  ['1.x over stdio', () => new Client1(INFO), () => new Stdio1(COMMAND), false],
  ['2.x over HTTP, 2025-11-25', () => new Client(INFO), () => http(StreamableHTTPClientTransport), false],
  ['2.x over stdio, 2025-11-25', () => new Client(INFO), () => new StdioClientTransport(COMMAND), false],
  ['2.x over HTTP, by its own choice', choosing, () => http(StreamableHTTPClientTransport), true],
  ['2.x over stdio, 2026-07-28', pinned, () => new StdioClientTransport(COMMAND), true],
])('the official client %s', (_name, makeClient, makeTransport, isStateless) => {
  const client = makeClient()
  let tools
  beforeAll(async () => {
    await client.connect(makeTransport())
    // From here on, the client holds each result to its tool's schema.
    tools = (await client.listTools()).tools
  })
  afterAll(() => client.close())

  const call = (name, args, options) =>
    client instanceof Client1
      ? client.callTool({ name, arguments: args }, undefined, options)
      : client.callTool({ name, arguments: args }, options)
  const value = async (name, args) => (await call(name, args)).structuredContent
  const held = (result) => (isStateless ? result : { result })

  test('lists every method but the stream', () => {
    expect(client.getServerVersion()).toEqual({ name: 'Shop', version: '1.2.3' })
    expect(client.getInstructions()).toBe('Sells things.')
    expect(tools.map(({ name }) => name)).toEqual(api.methods.map(({ name }) => name).slice(0, -1))
    expect(tools[1]).toMatchObject({ description: 'Makes a user.', inputSchema: { required: ['name', 'born'] } })
    expect(tools.filter(({ annotations }) => annotations.readOnlyHint).map(({ name }) => name)).toEqual(['names'])
  })

  test('gets results of each kind, without what they do not declare', async () => {
    expect(await call('users.create', { name: 'Ada', born: '1815-12-10T00:00:00Z' })).toMatchObject({
      content: [{ type: 'text', text: '{"name":"Ada","year":1815}' }],
      structuredContent: { name: 'Ada', year: 1815 },
    })
    const tree = { name: 'a', kids: [{ name: 'b', kids: [] }] }
    expect(await value('tree', tree)).toEqual(tree)
    expect(await value('add', { a: 1, b: 2 })).toEqual(held(3))
    expect(await value('names')).toEqual(held(['Ada']))
    expect(await value('find')).toEqual(held(null))
    expect(await value('forget')).toEqual(held(null))
    expect(await value('pair', { params: ['n', '9007199254740992'] })).toEqual(held(['n', '9007199254740993']))
    expect((await call('logo')).content).toEqual([
      { type: 'text', text: '{"name":"logo.png","type":"image/png"}' },
      { type: 'image', data: btoa('png'), mimeType: 'image/png' },
    ])
  })

  test('is told what was wrong with a call', async () => {
    const textOf = async (name, args) => {
      const { isError, content, structuredContent } = await call(name, args)
      expect([isError, structuredContent]).toEqual([true, undefined])
      return content[0].text
    }
    expect(await textOf('users.create', { name: 'A', born: 5 })).toMatch(
      /^invalid_arg: .*arguments\/name: .*arguments\/born: /s,
    )
    expect(await textOf('buy')).toBe('sold_out: It is sold out.\ndata: {"left":0}')
    expect(await textOf('crash')).toBe('internal_error: An internal error occurred.')
    await expect(call('count')).rejects.toMatchObject({ code: -32602 })
  })

  test('cancels a call', async () => {
    const before = await value('waits')
    const controller = new AbortController()
    const waiting = call('wait', {}, { signal: controller.signal }).catch(() => 'given up')
    await vi.waitFor(async () => expect(await value('waits')).toEqual({ ...before, begun: before.begun + 1 }), 10_000)
    controller.abort()
    expect(await waiting).toBe('given up')
    await vi.waitFor(async () => expect((await value('waits')).aborted).toBe(before.aborted + 1), 10_000)
  })
})
