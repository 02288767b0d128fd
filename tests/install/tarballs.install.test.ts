import { expect, test } from 'vitest'
import { newProject, SLOW } from './project.fixture.js'

test('value works alone', SLOW, async () => {
  const project = newProject()
  await project.installTarballs('value')
  expect([project.installed(), project.has('typebox')]).toEqual([['errors', 'value'], false])
  const program = `
    import { issues, parse, Type } from '@methodbox/value'
    const Settings = Type.Object({ port: Type.Integer({ default: 3000 }), debug: Type.Boolean() })
    const { port, debug }: { port: number; debug: boolean } = parse(Settings, { debug: 'on' }, { convert: true })
    // @ts-expect-error: the result is typed
    parse(Settings, { debug }).host
    console.log(port, debug, [...issues(Settings, { port }, { locale: 'fr' })][0].message)`
  expect(await project.outputsOf(program)).toEqual(['3000 true requiert la propriété debug'])
})

test('core and koa serve a function, with no TypeScript, Express or other protocol', SLOW, async () => {
  const project = newProject()
  await project.installTarballs('core', 'koa')
  await project.run('npm install --save-dev @types/koa')
  expect(project.installed()).toEqual(['codec', 'core', 'errors', 'http', 'koa', 'value'])
  const others = ['typescript', 'express', 'ws', 'saxes', '@bufbuild/protobuf', '@connectrpc/connect']
  expect(['koa', ...others].filter(project.has)).toEqual(['koa'])
  const program = `
    import type { AddressInfo } from 'node:net'
    import { defineApi, method, Type } from '@methodbox/core'
    import { toKoa } from '@methodbox/koa'
    import Koa from 'koa'
    const api = defineApi({
      add: (a: number, b: number) => a + b,
      shout: method({ params: Type.Object({ text: Type.String() }), handler: ({ text }) => text.toUpperCase() }),
    })
    // @ts-expect-error: params are typed
    const wrong = () => api.call('shout', { text: 1 })
    const server = new Koa().use(toKoa(api)).listen(0, '127.0.0.1', async () => {
      const url = 'http://127.0.0.1:' + (server.address() as AddressInfo).port + '/add'
      const response = await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1,"b":2}' })
      console.log(await response.json(), await api.call('shout', { text: 'hi' }))
      server.close()
    })`
  expect(await project.outputsOf(program)).toEqual(['3 HI'])
})

test('client works alone', SLOW, async () => {
  const project = newProject()
  await project.installTarballs('client')
  expect([project.installed(), project.has('@sinclair/typebox')]).toEqual([['client', 'errors'], false])
  const program = `
    import { createServer } from 'node:http'
    import type { AddressInfo } from 'node:net'
    import { CallError, createClient, overHttp } from '@methodbox/client'
    const server = createServer((req, res) => {
      if (req.url === '/add') res.setHeader('content-type', 'application/json').end('3')
      else res.writeHead(502).end('<h1>Bad Gateway</h1>')
    })
    server.listen(0, '127.0.0.1', async () => {
      const client = createClient(overHttp('http://127.0.0.1:' + (server.address() as AddressInfo).port))
      const failure = await client.call('other').catch((error) => error instanceof CallError && error.code)
      console.log(await client.call('add', [1, 2]), failure)
      server.close()
    })`
  expect(await project.outputsOf(program)).toEqual(['3 unavailable'])
})
