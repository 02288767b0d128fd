import { beforeAll, describe, expect, test } from 'vitest'
import { BUN, DENO, startServer } from '../tools.mjs'
import { compiled, itDoesMore, itGreets, post, serving } from './recipe.fixture.js'

const COMMANDS = {
  node: (name) => [process.execPath, `${name}.js`],
  bun: (name) => [BUN, '--no-install', `${name}.ts`],
  deno: (name) => [DENO, 'serve', '--host', '127.0.0.1', '--port', 'PORT', `${name}.ts`],
  hono: (name) => [process.execPath, `${name}.js`],
  fastify: (name) => [process.execPath, `${name}.js`],
}

describe.each(Object.entries(COMMANDS))('%s', (page, commandFor) => {
  let folder
  beforeAll(async () => {
    folder = await compiled(page, 'server.ts')
  })

  describe('as the manual has it', () => {
    const server = serving(() => startServer(folder, ...commandFor('server')))
    itGreets(server)

    test('a caller cannot choose their address', async () => {
      const forged = { 'x-forwarded-for': '192.0.2.1', 'cf-connecting-ip': '192.0.2.1' }
      const response = await post(`${server.url}/api/greet`, { name: '' }, forged)
      expect(await response.json()).toMatchObject({ address: '127.0.0.1' })
    })
  })

  describe('with more methods', () => itDoesMore(serving(() => startServer(folder, ...commandFor('more-server')))))
})
