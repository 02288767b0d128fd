import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { pino } from 'pino'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { caller, JFK_TO_LAX, openSocket } from './callers.fixture.js'
import { readConfig } from './config.js'
import type { Database } from './database/database.js'
import { migrate } from './database/migrate.js'
import { addSampleFlights } from './flights/sample-flights.js'
import { addFlight, addUser, times } from './rows.fixture.js'
import { serveModel } from './service.js'

const post = (url, body, headers = {}) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  })

/** What is served over the network, from this process. */
export function describeSite(database: () => Database) {
  describe.each(['express', 'koa'])('the site in %s', (FRAMEWORK) => {
    const serve = (env) => serveModel(db, readConfig({ PORT: '0', FRAMEWORK, ...env }), pino({ enabled: false }))
    let db: Database
    let url: string
    let close

    beforeAll(async () => {
      db = database()
      await migrate(db)
      await addSampleFlights(db)
      await db.query('delete from rate_limits')
      ;({ url, close } = await serve())
    })
    afterAll(() => close())

    async function connectAgent(headers) {
      const agent = new Client({ name: 'agent', version: '1.0.0' })
      await agent.connect(new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit: { headers } }))
      onTestFinished(() => agent.close())
      return agent
    }

    test('numbers in a query are added, not joined', async () => {
      expect(await (await fetch(`${url}/api/add?a=1&b=2`)).json()).toBe(3)
      expect((await fetch(`${url}/api/sub?a=one&b=2`)).status).toBe(400)
    })

    test('/ leads to the web app, which is asked for again each time, while its files are kept for good', async () => {
      const page = await fetch(url)
      expect(page.url).toBe(`${url}/app/`)
      expect(page.headers.get('cache-control')).toBe('no-cache')
      expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'self';(?!.*unsafe)/)
      const again = await fetch(page.url, { headers: { 'if-none-match': page.headers.get('etag') } })
      expect(again.status).toBe(304)

      const paths = (await page.text()).match(/\/app\/[^"]+/g)
      const files = await Promise.all(paths.map((path) => fetch(url + path, { method: 'HEAD' })))
      expect(files.map(({ headers }) => `${headers.get('content-type')}, ${headers.get('cache-control')}`)).toEqual(
        ['image/svg+xml', 'text/css; charset=utf-8', 'text/javascript; charset=utf-8'].map(
          (type) => `${type}, public, max-age=31536000, immutable`,
        ),
      )
      for (const path of ['main.js', '..%2Fmain.js']) expect((await fetch(`${url}/app/${path}`)).status).toBe(404)
    })

    test.each([
      ['br, gzip;q=0.5', 'gzip'],
      ['gzip; q=0.0, identity', null],
      ['identity', null],
    ])('a browser that accepts "%s" gets the page as %s', async (accepted, encoding) => {
      const page = await fetch(`${url}/app`, { headers: { 'accept-encoding': accepted } })
      expect(page.headers.get('content-encoding')).toBe(encoding)
      expect(await page.text()).toContain('<title>')
    })

    test('a ticket is a download', async () => {
      const { token, headers } = await addUser(db)
      const { id } = await caller(url, 'rpc', token)('bookings.create', { flightId: await addFlight(db, 1) })
      const ticket = await fetch(`${url}/api/bookings.ticket?id=${id}`, { headers })
      expect(ticket.headers.get('content-disposition')).toContain(`attachment; filename="ticket-${id}.ics"`)
      expect(ticket.headers.get('content-type')).toMatch(/^text\/calendar/)
      expect(await ticket.text()).toMatch(/^BEGIN:VCALENDAR\r\n.*END:VCALENDAR\r\n$/s)
    })

    test('an agent with a token finds a flight and books it, and one without is refused', async () => {
      const agent = await connectAgent((await addUser(db)).headers)
      const use = async (name, args) => JSON.parse((await agent.callTool({ name, arguments: args })).content[0].text)
      expect((await agent.listTools()).tools.map(({ name }) => name)).toContain('bookings.create')
      const found = await use('flights.find', JFK_TO_LAX)
      const [flight] = found.result ?? found
      const booking = await use('bookings.create', { flightId: flight.id, key: 'agent' })
      expect(booking.flight).toEqual({ ...flight, seatsLeft: flight.seatsLeft - 1 })

      const call = { name: 'bookings.create', arguments: { flightId: flight.id } }
      await expect((await connectAgent({})).callTool(call)).rejects.toThrow(/401|token/i)
    })

    test('guesses are counted together in batches, on a WebSocket, over MCP and over plain HTTP', async () => {
      const params = { username: (await addUser(db)).username, password: 'wrong' }
      const batch = (count) => times(count, (id) => ({ jsonrpc: '2.0', id, method: 'users.login', params }))
      const socket = await openSocket(url)
      onTestFinished(socket.close)
      for (const _ of [1, 2, 3]) {
        socket.send('users.login', params)
        expect((await socket.receive()).error.data.code).toBe('unauthorized')
      }
      const codes = (await (await post(`${url}/rpc`, batch(1000))).json()).map(({ error }) => error.data.code)
      expect(codes.sort()).toEqual([...Array(993).fill('too_many_requests'), ...Array(7).fill('unauthorized')])

      socket.send('users.login', params)
      expect((await socket.receive()).error.code).toBe(-32029)
      const { content } = await (await connectAgent({})).callTool({ name: 'users.login', arguments: params })
      expect(content[0].text).toContain('too_many_requests')
      const refusal = await post(`${url}/api/users.login`, params, { 'x-forwarded-for': '192.0.2.1' })
      expect([refusal.status, refusal.headers.get('retry-after')]).toEqual([429, expect.stringMatching(/^\d+$/)])
    })

    test('with TRUST_PROXY, a caller is who the proxy says, on each protocol', async () => {
      const proxied = await serve({ TRUST_PROXY: '1' })
      onTestFinished(proxied.close)
      const params = { username: (await addUser(db)).username, password: 'wrong' }
      const rpc = (method, params) => ({ jsonrpc: '2.0', id: 1, method, params })
      async function codesFrom(address) {
        const headers = { 'x-forwarded-for': address, accept: 'application/json, text/event-stream' }
        const socket = await openSocket(proxied.url, undefined, headers)
        socket.send('users.login', params)
        const answers = [JSON.stringify(await socket.receive().finally(socket.close))]
        for (const [path, body] of [
          ['api/users.login', params],
          ['rpc', rpc('users.login', params)],
          ['mcp', rpc('tools/call', { name: 'users.login', arguments: params })],
        ]) {
          answers.push(await (await post(`${proxied.url}/${path}`, body, headers)).text())
        }
        return answers.map((text) => /unauthorized|too_many_requests/.exec(text)?.[0])
      }
      for (const made of [1, 2, 3]) await codesFrom(`203.0.113.${made}, 192.0.2.1`)
      expect(await codesFrom('192.0.2.1')).toEqual(Array(4).fill('too_many_requests'))
      expect(await codesFrom('192.0.2.2')).toEqual(Array(4).fill('unauthorized'))
    })
  })
}
