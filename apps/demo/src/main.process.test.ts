import { once } from 'node:events'
import { request } from 'node:http'
import { createServer } from 'node:net'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import jayson from 'jayson'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { expectBookingsToSurviveKill, expectOneWinnerOfLastSeat } from './booking-load.fixture.js'
import { caller, JFK_TO_LAX, openSocket, signUp, watchSeats } from './callers.fixture.js'
import { spawnDemo, startDemo } from './demo-process.fixture.js'
import { scratchFolder } from './scratch-folder.fixture.js'

vi.setConfig({ testTimeout: 90_000, hookTimeout: 180_000 })
const PATIENTLY = { timeout: 30_000 }

// One folder for all, since making a database is slow and opening one is not.
const DATA_DIR = scratchFolder()

async function expectOneLine(settings, line) {
  const { code, stdout, stderr } = await spawnDemo(settings).exited
  expect({ code, stdout, stderr: stderr.split('\n') }).toEqual({
    code: 1,
    stdout: '',
    stderr: [expect.stringMatching(line), ''],
  })
}

describe.each(['express', 'koa'])('in %s', (FRAMEWORK) => {
  let demo
  beforeAll(async () => {
    demo = await startDemo({ DATA_DIR, FRAMEWORK })
  })
  afterAll(() => demo.stop())

  test('the curl line that it prints finds flights', async () => {
    await expect.poll(() => demo.output.stdout, PATIENTLY).toContain('curl')
    const [, url] = /curl '(.*)'/.exec(demo.output.stdout)
    expect(demo.output.stdout).toContain(`(${FRAMEWORK}, `)
    expect((await (await fetch(url)).json())[0]).toMatchObject(JFK_TO_LAX)
  })

  test.each(['api', 'rpc'])('a user signs up, logs in, finds a flight and books it over /%s', async (protocol) => {
    const visitor = caller(demo.url, protocol)
    const user = caller(demo.url, protocol, await signUp(visitor, `${FRAMEWORK}-${protocol}`))
    const [flight] = await visitor('flights.find', JFK_TO_LAX)
    await expect(visitor('bookings.create', { flightId: flight.id })).rejects.toMatchObject({ code: 'unauthorized' })
    const booking = await user('bookings.create', { flightId: flight.id })
    expect(booking.flight).toEqual({ ...flight, seatsLeft: flight.seatsLeft - 1 })
    expect(await user('bookings.list')).toEqual([booking])
  })

  test('jayson calls it, singly and in a batch', async () => {
    const client = jayson.Client.http({ host: '127.0.0.1', port: new URL(demo.url).port, path: '/rpc' })
    const send = (...args) => promisify((done) => client.request(...args, (error, reply) => done(error, reply)))()
    expect(await send('add', [1, 2])).toMatchObject({ result: 3 })
    const batch = [client.request('sub', { a: 5, b: 3 }), client.request('bookings.list', {}), client.request('no', [])]
    expect(await send(batch)).toMatchObject([{ result: 2 }, { error: { code: -32001 } }, { error: { code: -32601 } }])
  })

  test('a booking made over one WebSocket is seen by a visitor on another', async () => {
    const [{ id: flightId, seatsLeft }] = await caller(demo.url)('flights.find', JFK_TO_LAX)
    const visitor = await openSocket(demo.url)
    const user = await openSocket(demo.url, await signUp(caller(demo.url), `${FRAMEWORK}-socket`))
    visitor.send('flights.watch', { flightId })
    expect((await visitor.receive()).params.value).toEqual({ flightId, seatsLeft })
    user.send('bookings.create', { flightId })
    expect((await user.receive()).result).toMatchObject({ flightId })
    expect((await visitor.receive()).params.value).toEqual({ flightId, seatsLeft: seatsLeft - 1 })
    for (const socket of [visitor, user]) socket.close()
  })

  test('/docs has the explorer, and the documents are public and say what needs a token', async () => {
    const page = await fetch(`${demo.url}/docs`)
    expect(await page.text()).toContain('/api/openapi.json')
    const { paths, security } = await (await fetch(`${demo.url}/api/openapi.json`)).json()
    const guarded = Object.keys(paths).filter((path) => (paths[path].post.security ?? security)?.length > 0)
    expect(guarded).toEqual([
      '/users.me',
      '/users.logout',
      '/bookings.create',
      '/bookings.list',
      '/bookings.ticket',
      '/bookings.cancel',
    ])
    expect((await caller(demo.url, 'rpc')('rpc.discover')).methods).toHaveLength(Object.keys(paths).length)
  })

  test('/healthz answers, and an unknown method or a missing token gets a problem', async () => {
    expect(await (await fetch(`${demo.url}/healthz`)).json()).toEqual({ status: 'ok' })
    await expect(caller(demo.url)('flights.fnid')).rejects.toMatchObject({ status: 404, code: 'method_not_found' })
    expect((await fetch(`${demo.url}/api/bookings.list`)).headers.get('www-authenticate')).toBe('Bearer')
  })

  if (FRAMEWORK === 'express') {
    test('fifty simultaneous bookings of the last seat give one', () => expectOneWinnerOfLastSeat([demo.url]))

    test('a second process on the DATA_DIR is turned away in one line', () =>
      expectOneLine({ DATA_DIR }, /^DATA_DIR .* is in use by another process/))
  }

  test('SIGTERM ends streams and lets a booking in flight finish, which is there after a restart', async () => {
    const token = await signUp(caller(demo.url), `${FRAMEWORK}-late`)
    const watch = await watchSeats(demo.url, 1)
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}`, expect: '100-continue' }
    const inFlight = request(`${demo.url}/api/bookings.create`, { method: 'POST', headers })
    await once(inFlight, 'continue')

    const exited = demo.stop()
    expect(await watch.ended).toMatch(/event: error\ndata: .*"code":"unavailable"/)
    const [response] = await once(inFlight.end('{"flightId":1}'), 'response')
    const booking = JSON.parse(await text(response))
    expect(await exited).toMatchObject({ code: 0, stderr: '' })

    demo = await startDemo({ DATA_DIR, FRAMEWORK })
    expect(await caller(demo.url, 'api', token)('bookings.list')).toEqual([booking])
  })
})

test('kill -9 under load loses no acknowledged booking, and leaves no lock', () =>
  expectBookingsToSurviveKill({ DATA_DIR }))

describe('a failure to start is one line', () => {
  async function occupyPort(greet = (socket) => socket.end()) {
    const server = createServer((socket) => greet(socket.resume().on('error', () => {}))).listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => void server.close())
    return String(server.address().port)
  }

  test('for a mistaken setting', () => expectOneLine({ PORT: 'eighty' }, /^PORT must be a whole number/))

  test('for a busy port', async () => {
    const PORT = await occupyPort()
    await expectOneLine({ DATA_DIR, PORT }, `^Port ${PORT} on 127.0.0.1 is already in use`)
  })

  test('for a database that hangs up, with no password in it', async () => {
    const DATABASE_URL = `postgres://ada:secret@127.0.0.1:${await occupyPort()}/flights`
    await expectOneLine({ DATABASE_URL }, /^Cannot connect to the database at DATABASE_URL(?!.*secret)/)
  })

  test('for a login that the driver gives up on while the server waits', async () => {
    const askForUnknownLogin = (socket) => socket.write('R\0\0\0\x0b\0\0\0\x0aX\0\0')
    const DATABASE_URL = `postgres://ada@127.0.0.1:${await occupyPort(askForUnknownLogin)}/flights`
    await expectOneLine({ DATABASE_URL }, /^Cannot connect to the database at DATABASE_URL \(SASL/)
  })

  test('for a DATABASE_URL that cannot be read', () =>
    expectOneLine({ DATABASE_URL: 'postgres://ada:secret@127.0.0.1:port/flights' }, /DATABASE_URL(?!.*secret)/))
})
