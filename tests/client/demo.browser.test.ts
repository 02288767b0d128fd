import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { startDemo } from '../../apps/demo/src/demo-process.fixture.js'
import { launchChromium } from '../chromium.fixture.js'
import { bundleClient } from './bundle.fixture.js'

let demo
let browser

beforeAll(async () => {
  demo = await startDemo()
  browser = await launchChromium()
}, 180_000)

afterAll(() => Promise.all([browser?.close(), demo?.stop()]))

/** A page of the demo's origin, in which `methodbox` is the bundled client and `book` books a seat on `flight`. */
async function openPage() {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const { code } = await bundleClient()
  await page.route('**/client.js', (route) => route.fulfill({ contentType: 'text/javascript', body: code }))
  await page.goto(`${demo.url}/healthz`)
  await page.addScriptTag({ type: 'module', content: "import * as all from '/client.js'; window.methodbox = all" })
  await page.waitForFunction('window.methodbox')
  await page.evaluate(async () => {
    let token = ''
    const api = methodbox.createClient(
      methodbox.overHttp('/api', { headers: async () => ({ authorization: `Bearer ${token}` }) }),
    )
    const user = { username: crypto.randomUUID().slice(0, 8), password: 'correct horse' }
    await api.call('users.create', user)
    token = (await api.call('users.login', user)).token
    const flights = await api.call('flights.find', { fromCode: 'JFK', toCode: 'LAX' })
    window.flight = flights.findLast(({ seatsLeft }) => seatsLeft > 0)
    window.book = () => api.call('bookings.create', { flightId: flight.id })
  })
  return { page, flight: await page.evaluate('flight') }
}

const beforeAndAfter = ({ id, seatsLeft }) =>
  [seatsLeft, seatsLeft - 1].map((left) => ({ flightId: id, seatsLeft: left }))

test.each([
  ['overHttp', '/api'],
  ['overJsonRpc', '/rpc'],
  ['overWebSocket', '/rpc'],
])('%s calls the demo, and gets results and errors', async (link, path) => {
  const { page, flight } = await openPage()
  const [flights, error] = await page.evaluate(
    ([link, path]) => {
      const client = methodbox.createClient(methodbox[link](path))
      return Promise.all([
        client.call('flights.find', { fromCode: 'JFK', toCode: 'LAX' }),
        client.call('bookings.list').catch((error) => [error instanceof methodbox.CallError, error.code]),
      ])
    },
    [link, path],
  )
  expect(flights).toContainEqual(flight)
  expect(error).toEqual([true, 'unauthorized'])
})

test.each([
  ['overHttp', '/api'],
  ['overWebSocket', '/rpc'],
])('%s sees a booking in flights.watch', async (link, path) => {
  const { page, flight } = await openPage()
  const items = await page.evaluate(
    async ([link, path]) => {
      const items = []
      for await (const item of methodbox
        .createClient(methodbox[link](path))
        .stream('flights.watch', { flightId: flight.id })) {
        if (items.push(item) === 2) break
        await book()
      }
      return items
    },
    [link, path],
  )
  expect(items).toEqual(beforeAndAfter(flight))
})

test('a plain EventSource sees a booking in flights.watch', async () => {
  const { page, flight } = await openPage()
  const items = await page.evaluate(
    () =>
      new Promise((resolve, reject) => {
        const items = []
        const source = new EventSource(`/api/flights.watch?flightId=${flight.id}`)
        source.onerror = () => reject(new Error('The EventSource failed.'))
        source.onmessage = ({ data }) => (items.push(JSON.parse(data)) === 2 ? resolve(items) : book().catch(reject))
      }),
  )
  expect(items).toEqual(beforeAndAfter(flight))
})

test('a WebSocket that cannot be opened, or is given headers, says why', async () => {
  const { page } = await openPage()
  const messages = await page.evaluate(() => {
    const links = [methodbox.overWebSocket('/absent'), methodbox.overWebSocket('/rpc', { headers: { a: 'b' } })]
    return Promise.all(links.map((link) => methodbox.createClient(link).call('a').catch(String)))
  })
  expect(messages).toEqual([
    expect.stringContaining('connection failed'),
    expect.stringContaining('cannot send headers'),
  ])
})
