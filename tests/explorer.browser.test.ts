import { fileURLToPath } from 'node:url'
import { CallError, defineApi, defineError, method, Type } from '@methodbox/core'
import { explorer } from '@methodbox/explorer'
import { httpRoutes, mount } from '@methodbox/http'
import { serve } from '@methodbox/http/node'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { startDemo } from '../apps/demo/src/demo-process.fixture.js'
import { workspace } from '../packages/cli/src/command.fixture.js'
import { readPage } from '../scripts/markdown.mjs'
import { launchChromium } from './chromium.fixture.js'

vi.setConfig({ testTimeout: 180_000 })

let browser

beforeAll(async () => {
  browser = await launchChromium()
})

afterAll(() => browser?.close())

/** Opens a page, and notes each request that it makes, each that its policy stops, and each script error. */
async function visit(url) {
  const page = await browser.newPage({ viewport: { width: 1120, height: 900 } })
  onTestFinished(() => page.close())
  page.setDefaultTimeout(60_000)
  const origins = new Set()
  const faults = []
  page.on('request', (request) => origins.add(new URL(request.url()).origin))
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()))
  await page.goto(url)
  const expectContained = () => expect([[...origins], faults]).toEqual([[new URL(url).origin], []])
  return { page, faults, expectContained }
}

/** Serves a model under a prefix, and gives the URL of its explorer. */
async function host(api, options) {
  const parts = { '/api': httpRoutes(api, options), '/docs': explorer({ url: '../api/openapi.json' }) }
  const { url, close } = await serve(mount({ '/v1': mount(parts) }), { port: 0 })
  onTestFinished(() => close())
  return `${url}/v1/docs`
}

async function toggle(page, name, verb = 'post') {
  const block = page.locator(`.opblock-${verb}`, { has: page.locator(`[data-path="/${name}"]`) })
  await block.locator('.opblock-summary-control').click()
  return block
}

/** Calls a method as a person would, with its example unless params are given, and reads the answer off the page. */
async function call(page, name, params) {
  const block = await toggle(page, name)
  if (params) await block.locator('textarea').fill(JSON.stringify(params, null, 2))
  await block.getByRole('button', { name: 'Execute' }).click()
  const answer = block.locator('.live-responses-table tbody')
  const status = Number.parseInt(await answer.locator('.response-col_status').innerText(), 10)
  return { block, status, body: JSON.parse(await answer.locator('.highlight-code pre').innerText()) }
}

async function useToken(page, token) {
  await page.getByLabel('Token', { exact: true }).fill(token)
  await page.getByRole('button', { name: 'Use token' }).click()
}

const auth = (header, value) => (ctx) => {
  if (ctx.headers[header] !== value) throw new CallError('unauthorized')
}

test('a person signs up, logs in and books a flight in the demo, with no request to anywhere else', async () => {
  const demo = await startDemo()
  onTestFinished(() => demo.stop())
  const { page, expectContained } = await visit(`${demo.url}/docs`)
  await page.getByText('Books one seat on a flight.').waitFor()

  expect((await call(page, 'users.create')).body).toMatchObject({ username: 'ada' })
  await useToken(page, (await call(page, 'users.login')).body.token)
  const flight = (await call(page, 'flights.find', { fromCode: 'JFK', toCode: 'LAX' })).body.at(-1)
  const { status, body } = await call(page, 'bookings.create', { flightId: flight.id })
  expect([status, body.flight]).toEqual([200, { ...flight, seatsLeft: flight.seatsLeft - 1 }])
  expect((await call(page, 'bookings.list')).body).toEqual([body])
  expectContained()
})

const { serve: serveModule } = workspace({ 'todos.ts': readPage('README.md').blocks[0].code })

test("the README's file is documented by its comments, and refuses a wrong argument", async () => {
  const { page, expectContained } = await visit((await serveModule('todos.ts')).url)
  await page.getByText('Adds a todo to the list.').waitFor()
  const { status, body } = await call(page, 'add', { title: 'Write', due: 'soon' })
  expect([status, body.code]).toEqual([400, 'invalid_arg'])
  expectContained()

  if (!process.env.SCREENSHOT) return
  await page.setViewportSize({ width: 1120, height: 1400 })
  await page.mouse.move(0, 0)
  await page.evaluate(() => scrollTo(0, 0))
  await page.screenshot({ path: fileURLToPath(new URL('../docs/explorer.png', import.meta.url)) })
})

test.each(['', '/'])('at /docs%s, a document behind auth makes the page ask for the token', async (slash) => {
  const api = defineApi({ add: (a, b) => a + b }, { auth: auth('authorization', 'Bearer key') })
  const { page, expectContained } = await visit((await host(api)) + slash)
  await page.getByText('only to those with a token').waitFor()
  expect(await page.evaluate(() => document.activeElement.id)).toBe('token')
  await useToken(page, 'ключ')
  await page.getByText('a header cannot hold').waitFor()
  await useToken(page, 'wrong')
  await page.getByText('That token was not accepted').waitFor()
  await useToken(page, ' key ')
  expect(await call(page, 'add', { a: 1, b: 2 })).toMatchObject({ status: 200, body: 3 })
  expect(await page.getByRole('alert').count()).toBe(0)
  expect(await page.evaluate(() => [localStorage.length, sessionStorage.length, document.cookie])).toEqual([0, 0, ''])
  expectContained()
})

test('the token can go in another header, and can be taken away', async () => {
  const securitySchemes = { key: { type: 'apiKey', in: 'header', name: 'x-key' } }
  const api = defineApi({ one: () => 1, two: () => 2 }, { auth: auth('x-key', 'key') })
  const { page } = await visit(await host(api, { securitySchemes }))
  await page.getByLabel('Header').fill('X-Key')
  await useToken(page, 'key')
  expect((await call(page, 'one')).body).toBe(1)
  await useToken(page, '')
  expect((await call(page, 'two')).status).toBe(401)
})

test('titles and descriptions stay text', async () => {
  const places = ['title', 'info', 'method', 'param', 'result', 'schema title', 'error']
  const [title, info, about, param, result, named, error] = places.map(
    (place) => `${place} </title><img src="/seen" onerror="hit=1"><script>hit=1</script> **b** [a](/seen) ![i](/seen)`,
  )
  const find = method({
    description: about,
    readonly: true,
    params: Type.Object({ text: Type.String({ description: param }) }),
    result: Type.Object({}, { title: named, description: result }),
    errors: [defineError('odd', { message: error })],
    handler: () => ({}),
  })
  const { page, expectContained } = await visit(await host(defineApi({ find }, { info: { title, description: info } })))
  const block = await toggle(page, 'find', 'get')
  await block.getByRole('tab', { name: 'Schema' }).first().click()
  for (const text of [title, info, about, param, result, named, error]) await page.getByText(text).first().waitFor()
  expect(await page.title()).toBe(title)
  expect(await page.locator('#viewer :is(img, script, [href="/seen"])').count()).toBe(0)
  expect(await page.evaluate(() => globalThis.hit)).toBeUndefined()
  expectContained()
})

test("a stream's items show as they come, and stopping it ends the generator", async () => {
  const ended = vi.fn()
  const watch = method({
    yields: Type.String(),
    async *handler() {
      try {
        yield 'first'
        await new Promise((resolve) => this.signal.addEventListener('abort', resolve))
      } finally {
        ended()
      }
    },
  })
  const { page } = await visit(await host(defineApi({ watch })))
  const block = await toggle(page, 'watch')
  await block.getByRole('button', { name: 'Execute' }).click()
  await page.locator('#streams').getByText('data: "first"').waitFor()
  await page.getByRole('button', { name: 'Stop' }).click()
  await block.getByText('data: "first"').waitFor()
  await vi.waitFor(() => expect(ended).toHaveBeenCalled(), 60_000)
})

test('a server that the document names is not called unless its origin is listed', async () => {
  const add = vi.fn(() => 3)
  const api = defineApi({ add: () => add() })
  const other = await serve(httpRoutes(api, { cors: { origins: '*' } }), { port: 0 })
  const url = '/openapi.json'
  const routes = httpRoutes(api, { servers: [{ url: other.url }] })
  const site = mount({ '/': routes, '/closed': explorer({ url }), '/open': explorer({ url, origins: [other.url] }) })
  const own = await serve(site, { port: 0 })
  onTestFinished(() => Promise.all([own.close(), other.close()]))
  const { page, faults } = await visit(`${own.url}/closed`)
  await (await toggle(page, 'add')).getByRole('button', { name: 'Execute' }).click()
  await page.getByText('Failed to fetch').waitFor()
  expect([faults.join(), add.mock.calls]).toEqual([expect.stringContaining('connect-src'), []])
  await page.goto(`${own.url}/open`)
  expect((await call(page, 'add')).body).toBe(3)
})

test('a document that is not served gets a plain message', async () => {
  const { page } = await visit(await host(defineApi({ one: () => 1 }), { describe: false }))
  expect(await page.getByRole('alert').innerText()).toMatch(/\/v1\/api\/openapi.json answered with status 404/)
})
