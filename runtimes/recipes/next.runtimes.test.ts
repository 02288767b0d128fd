import { readFileSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { here, project, run, startServer } from '../tools.mjs'
import { filesOf, itDoesMore, itGreets, post, serving, withMore } from './recipe.fixture.js'

const route = (served) => `import { defineApi } from '@methodbox/core'
import { mount, toFetch } from '@methodbox/http'
import { jsonRpc } from '@methodbox/jsonrpc'
import { mcp } from '@methodbox/mcp'

const api = defineApi({ ping: () => 'pong', add: (first: number, second: number) => first + second })
export const POST = toFetch(${served})
`

const CONFIG = {
  // The packages are links to folders outside the project, which is not so where they have been installed.
  turbopack: { root: here('..') },
  // Or it would look for a newer version of itself.
  experimental: { agentUpgrade: false },
}

const next = [process.execPath, here('node_modules/next/dist/bin/next')]

const server = serving(async () => {
  const files = filesOf('next')
  const folder = project('next', {
    ...files,
    'package.json': '{ "private": true }',
    'tsconfig.json': '{ "compilerOptions": { "strict": true } }',
    'next.config.mjs': `export default ${JSON.stringify(CONFIG)}`,
    'app/more/[...path]/route.ts': withMore(files['app/api/[...path]/route.ts']).replace('./more.js', './more'),
    'app/more/[...path]/more.ts': readFileSync(here('recipes/more.fixture.ts')),
    'app/hurried/[...x]/route.ts': route('api'),
    'app/single/[name]/route.ts': route('api'),
    'app/[tenant]/v1/[[...rest]]/route.ts': route("mount({ '/': api, '/rpc': jsonRpc(api) })"),
    'app/mounted/[...x]/route.ts': route("mount({ '/mounted': api })"),
    'app/rpc/route.ts': route('jsonRpc(api)'),
    'app/mcp/route.ts': route('mcp(api)'),
  })
  await run(folder, process.execPath, here('../packages/cli/dist/bin.js'), 'generate', 'lib/todos.ts')
  await run(folder, ...next, 'build')
  return startServer(folder, ...next, 'start', '--hostname', '127.0.0.1')
})

const answer = async (path, body) => (await post(server.url + path, body)).json()

describe('as the manual has it', () => {
  itGreets(server)

  test('generated contracts outlive the minifier', async () => {
    expect(await answer('/todos/add', { title: 'Write', due: '2030-01-31T09:00:00Z' })).toEqual({
      title: 'Write',
      year: 2030,
    })
    expect(await answer('/todos/add', { title: '' })).toMatchObject({ issues: [{ instancePath: '/title' }] })
  })
})

describe('with more methods', () => itDoesMore(server, { prefix: '/more' }))

test.each(['/hurried', '/single', '/acme/v1', '/mounted'])('a route file at %s finds its methods', async (prefix) => {
  expect(await answer(`${prefix}/ping`, {})).toBe('pong')
  expect(await answer(`${prefix}/nothing`, {})).toMatchObject({ detail: expect.stringContaining(`${prefix}/nothing`) })
})

test('a protocol with one path is served by a route file with one path', async () => {
  const call = { jsonrpc: '2.0', id: 1, method: 'ping' }
  for (const path of ['/rpc', '/acme/v1/rpc']) expect(await answer(path, call)).toMatchObject({ result: 'pong' })
  const { result } = await answer('/mcp', { ...call, method: 'tools/call', params: { name: 'ping' } })
  expect(result.structuredContent).toEqual({ result: 'pong' })
})

test('a plain function that has lost its names to the minifier says so', async () => {
  expect(await answer('/hurried/add', { first: 1, second: 2 })).toMatchObject({ code: 'invalid_arg_name' })
  await vi.waitFor(() => expect(server.output).toMatch(/"add".*minifier.*methodbox generate/), 20_000)
})
