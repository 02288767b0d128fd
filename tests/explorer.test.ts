import { readFileSync } from 'node:fs'
import { explorer } from '@methodbox/explorer'
import { toFetch } from '@methodbox/http'
import { expect, test } from 'vitest'

const get = (path, init, options = { url: '/api/openapi.json' }) =>
  toFetch(explorer(options))(new Request(`http://127.0.0.1${path}`, init))

const policyOf = async (options) => (await get('/', {}, options)).headers.get('content-security-policy').split('; ')
const packaged = (path) => readFileSync(new URL(`../packages/explorer/${path}`, import.meta.url), 'utf8')

test('the policy allows nothing from elsewhere, and no inline script', async () => {
  const policy = await policyOf({ url: '/api/openapi.json' })
  expect(policy).toContain("default-src 'none'")
  const sources = new Set(policy.flatMap((directive) => directive.split(' ').slice(1)))
  expect(sources).toEqual(new Set(["'none'", "'self'", 'data:']))
})

test("the page may call the document's origin and those that are listed", async () => {
  const policy = await policyOf({ url: 'https://a.example/openapi.json', origins: ['http://b.example:81/api'] })
  expect(policy).toContain("connect-src 'self' https://a.example http://b.example:81")
})

test('the URL cannot break out of the page', async () => {
  expect(await (await get('/', {}, { url: '/"><img src=x>' })).text()).not.toContain('<img')
})

test.each([
  [undefined, 'needs the URL'],
  ['/openapi.json', 'needs the URL'],
  [{ url: ' ' }, 'needs the URL'],
  [{ url: 'file:///openapi.json' }, 'is not an HTTP URL'],
  [{ url: '//example.com/openapi.json' }, 'is not an HTTP URL'],
  [{ url: '/', origins: 'https://example.com' }, 'must be a list'],
  [{ url: '/', origins: ['example.com'] }, 'is not an HTTP URL'],
  [{ url: '/', origins: ['https://a;script-src'] }, 'is not an HTTP URL'],
])('the options %j are refused', (options, message) => {
  expect(() => explorer(options)).toThrow(message)
})

test('it answers GET and HEAD, for its own files only', async () => {
  expect((await get('/', { method: 'HEAD' })).status).toBe(200)
  expect((await get('/?utm=1')).status).toBe(200)
  const refused = await get('/', { method: 'POST' })
  expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET, HEAD'])
  for (const path of ['/other', '/?file=../package.json', '/?file=constructor', '/?file=%']) {
    expect((await get(path)).status).toBe(404)
  }
})

test('installing it runs no script and brings in no third party, and the licence of the viewer comes along', () => {
  const { dependencies, scripts } = JSON.parse(packaged('package.json'))
  expect([Object.keys(dependencies), Object.keys(scripts)]).toEqual([
    ['@methodbox/http'],
    ['build', 'prepack', 'postpack'],
  ])
  expect(packaged('dist/swagger-ui/LICENSE')).toContain('Apache License')
})
