import { defineApi, method, Type } from '@methodbox/core'
import { expect, test } from 'vitest'
import { httpRoutes, mount, toFetch } from './index.js'

const text = Type.String()
const get = (route, params = {}) =>
  method({ route: `GET ${route}`, readonly: true, params: Type.Object(params), handler: (given) => [route, given] })

const api = defineApi({
  ping: method({ readonly: true, handler: () => 'pong' }),
  home: get('/'),
  users: get('/users'),
  repo: get('/{org}/{repo}', { org: text, repo: text }),
})
const plain = defineApi({ ping: method({ readonly: true, handler: () => 'pong' }), home: get('/') })

/** As Next.js calls a route file. The real one does so in `npm run test:runtimes`. */
async function ask(served, path, params) {
  const url = new URL(path, 'http://localhost')
  const request = Object.assign(new Request(url), { nextUrl: url })
  return (await toFetch(served)(request, { params: params && Promise.resolve(params) })).json()
}

test.each([
  ['a model', api, '/api/ping', { rest: ['ping'] }, 'pong'],
  ['a trailing slash', api, '/api/ping/', { rest: ['ping'] }, 'pong'],
  ['a single segment', api, '/a/b/ping', { tenant: 'a', name: 'ping' }, 'pong'],
  ['escapes', api, '/api/a%2Fb/c', { rest: ['a/b', 'c'] }, ['/{org}/{repo}', { org: 'a/b', repo: 'c' }]],
  ['a file with the path of a route', api, '/users', undefined, ['/users', {}]],
  ['an endpoint', httpRoutes(plain), '/api/ping', { rest: ['ping'] }, 'pong'],
  ['a file with one path', httpRoutes(plain), '/a/v1', { tenant: 'a' }, ['/', {}]],
  ['a mount that has the prefix', mount({ '/api': plain, '/': api }), '/api/ping', { rest: ['ping'] }, 'pong'],
])('a route file finds its method: %s', async (_name, served, path, params, answer) => {
  expect(await ask(served, path, params)).toEqual(answer)
})

test("the document names the route file's place", async () => {
  expect((await ask(api, '/v1/api/openapi.json', { rest: ['openapi.json'] })).servers).toEqual([{ url: '/v1/api' }])
})
