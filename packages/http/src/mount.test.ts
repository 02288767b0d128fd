import { defineApi } from '@methodbox/core'
import { expect, test } from 'vitest'
import { httpRoutes, mount, toEndpoint, toFetch } from './index.js'

/** Says where it was reached, for any path or only for one. */
const reporter = (name, only = undefined) => ({
  handle({ basePath, path }, respond) {
    if (only && path !== only) return false
    respond({ status: 200, headers: {}, body: `${name} ${basePath} ${path}` })
    return true
  },
})

async function reached(endpoint, path) {
  const response = await toFetch(endpoint)(new Request(`http://localhost${path}`, { method: 'POST' }))
  return response.ok ? response.text() : response.status
}

test.each(['/api', 'api', '/api/', '//api//'])('the prefix may be written as %s', async (prefix) => {
  const site = mount({ [prefix]: reporter('a') })
  expect(await reached(site, '/api/x/y?z')).toBe('a /api /x/y')
  expect(await reached(site, '/api')).toBe('a /api /')
})

test('a prefix ends at a slash', async () => {
  expect(await reached(mount({ '/api': reporter('a') }), '/apiary')).toBe(404)
})

test('the longest prefix is asked first, and what it passes over goes to the next', async () => {
  const site = mount({ '/': reporter('root'), '/api': reporter('a'), '/api/v2': reporter('b', '/own') })
  expect(await reached(site, '/api/v2/own')).toBe('b /api/v2 /own')
  expect(await reached(site, '/api/v2/other')).toBe('a /api /v2/other')
  expect(await reached(site, '/else')).toBe('root  /else')
})

test('mounts nest, and a prefix need not be ASCII', async () => {
  expect(await reached(mount({ '/v1': mount({ '/café': reporter('a') }) }), '/v1/café/x')).toBe('a /v1/caf%C3%A9 /x')
})

test('a model alone means its plain routes', async () => {
  expect(await reached(mount({ '/api': defineApi({ ping: () => 1 }) }), '/api/ping')).toBe('1')
})

test.each([undefined, null, {}, { ping() {} }, httpRoutes, 'api'])('%s is refused, with what to give', (served) => {
  expect(() => mount({ '/': served })).toThrow(/a model from defineApi, or an endpoint/)
})

test('options are refused where there is no model to take them', () => {
  expect(() => toEndpoint(reporter('a'), { forms: true })).toThrow('httpRoutes(api, { forms })')
})
