import { once } from 'node:events'
import { get } from 'node:http'
import { expect, test } from 'vitest'
import { plateau, startService, until } from './service.fixture.js'

async function open(url) {
  const [response] = await once(get(url), 'response')
  const read = { text: '' }
  response.setEncoding('utf8').on('error', () => {})
  response.on('data', (chunk) => {
    read.text += chunk
  })
  return { response, read }
}

test('each item is a data event, and an end event follows', async () => {
  const { url } = await startService()
  const response = await fetch(`${url}/api/count?to=2`)
  expect(response.headers.get('content-type')).toBe('text/event-stream')
  expect((await response.text()).replace(': keep-alive\n\n', '')).toBe(
    'data: 1\n\ndata: 2\n\nevent: end\ndata: null\n\n',
  )
})

test('an error mid-stream is an error event with the problem, and no end follows', async () => {
  const { url } = await startService()
  const [, problem] = /data: 1\n\nevent: error\ndata: (.*)\n\n$/.exec(
    await (await fetch(`${url}/api/sellsOut?after=1`)).text(),
  )
  expect(JSON.parse(problem)).toMatchObject({ status: 409, code: 'sold_out', data: { seat: '1A' } })
})

test.each([
  ['secrets', 401, 'unauthorized'],
  ['count?to=ten', 400, 'invalid_arg'],
  ['sellsOut?after=0', 409, 'sold_out'],
])('%s fails before its first item, with an ordinary %i', async (path, status, code) => {
  const { url } = await startService()
  const response = await fetch(`${url}/api/${path}`)
  expect([response.status, response.headers.get('content-type')]).toEqual([status, 'application/problem+json'])
  expect((await response.json()).code).toBe(code)
})

test('an idle stream sends keep-alives, and disconnecting runs its finally', async () => {
  const { url, seen } = await startService({ http: { keepAliveMs: 10 } })
  const { response, read } = await open(`${url}/api/idle`)
  await until(() => expect(read.text).toMatch(/data: "first"\n\n(: keep-alive\n\n){3}/))
  response.destroy()
  await until(() => expect(seen.cleanedUp).toBe(1))
})

test('a caller who stops reading and then disconnects ends the generator', async () => {
  const { url, seen } = await startService()
  const { response } = await open(`${url}/api/flood?bytes=65536`)
  response.pause()
  await plateau(() => seen.produced)
  response.destroy()
  await until(() => expect(seen.cleanedUp).toBe(1))
})
