import { once } from 'node:events'
import { httpRoutes, mount } from '@methodbox/http'
import { serve } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import jayson from 'jayson'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { SHOP, workspace } from '../command.fixture.js'
import { api } from '../shop.fixture.js'

const ORDER = '{\r\n  "item": "thé"\r\n}\r\n'
const marked = (encoding) => Buffer.from(`\ufeff${ORDER}`, encoding)

const { run, runAlone, feed, start } = workspace({
  'utf8.json': marked('utf8'),
  'utf16.json': marked('utf16le'),
  'utf16be.json': marked('utf16le').swap16(),
  'latin1.json': Buffer.from(ORDER, 'latin1'),
  'comma.json': '{\n"item": "tea",\n}',
  'plain.js': `console.log('loading')
    setInterval(() => {}, 1000)
    export function long() { console.info('working'); process.stdout.write('raw'); return 'x'.repeat(1e6) }
    export function fail() { throw new Error('the disk is full') }`,
})

const siteOf = (describe) => mount({ '/api': httpRoutes(api, { describe }), '/rpc': jsonRpc(api, { describe }) })
const site = mount({ '/public': siteOf('public'), '/private': siteOf('auth'), '/off': siteOf(false) })
const { url, close } = await serve(site, { port: 0 })
afterAll(close)

const printed = (...lines) => ({
  code: 0,
  stdout: lines.map((line) => `${JSON.stringify(line)}\n`).join(''),
  stderr: '',
})

describe.each([
  ['a module', SHOP],
  ['a URL', `${url}/public`],
])('with %s', (_, target) => {
  const call = (...args) => run('call', target, ...args)

  test('converts flags by the schema', async () => {
    expect(await call('orders.create', '--item', '42', '--gift-wrap', '--due', '2030-01-31T10:00:00+01:00')).toEqual(
      printed({ item: '42', count: 1, giftWrap: true, due: '2030-01-31T09:00:00.000Z' }),
    )
  })

  test('lists issues by flag, and exits 2', async () => {
    const { code, stdout, stderr } = await call('orders.create', '--count', 'many', '--sku', 'x')
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
    expect(stderr).toMatch(/^missing_arg: .*\n {2}--item: .*\n {2}--count: must be integer\n {2}--sku: .*\n$/)
  })

  test('shows a declared error with its data, and exits 1', async () => {
    expect(await call('orders.create', 'tea', '9')).toEqual({
      code: 1,
      stdout: '',
      stderr: 'sold_out: Only 5 left\n  data: {"left":5}\n',
    })
  })

  test('goes through auth, with --header', async () => {
    expect(await call('whoami')).toMatchObject({ code: 1, stderr: expect.stringContaining('unauthorized') })
    expect(await call('whoami', '--header', 'Authorization: Bearer key')).toEqual(printed('ada'))
  })

  test('prints a line for each item of a stream, and then its error', async () => {
    expect(await call('count', '--to', '2', '--fail')).toEqual({
      code: 1,
      stdout: '{"n":1}\n{"n":2}\n',
      stderr: 'closed: The shop is closed\n',
    })
  })

  test('ends a stream at Ctrl-C', async () => {
    const { child, sees, ended } = start('call', target, '--no-types', 'count', '--to', '1000000')
    await sees('stdout', /"n":2/)
    child.kill('SIGINT')
    expect(await ended).toMatchObject({ code: 130, stderr: target === SHOP ? 'stopped counting\n' : '' })
  })

  test('offers the nearest method', async () => {
    expect(await call('order.craete')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('Did you mean "orders.create"?'),
    })
  })

  test('gives help from the contract', async () => {
    const { code, stdout } = await call('orders.create', '--help')
    expect(code).toBe(0)
    expect(stdout).toContain('Places an order.')
    expect(stdout).toMatch(/--item +string +What to buy\. \(required, minLength 2\)/)
    expect(stdout).toMatch(/--count +integer +\(optional, default 1, minimum 1\)/)
    expect(stdout).toMatch(/--size +"s" \| "m"/)
    expect(stdout).toMatch(/sold_out +Only \{left\} left +Data: \{ left: integer \}/)
  })
})

describe('--json', () => {
  const order = printed({ item: 'thé', count: 1 })

  test.each([ORDER, '@utf8.json', '@utf16.json', '@utf16be.json'])('reads %j', async (json) => {
    expect(await run('call', SHOP, '--no-types', 'orders.create', '--json', json)).toEqual(order)
  })

  test('reads stdin', async () => {
    expect(await feed(marked('utf16le'), 'call', SHOP, '--no-types', 'orders.create', '--json', '-')).toEqual(order)
  })

  test.each([
    ['@latin1.json', 'Save it as UTF-8'],
    ['@comma.json', 'line 3'],
    ['-', 'stdin is empty'],
  ])('refuses %s', async (json, message) => {
    expect(await run('call', SHOP, '--no-types', 'orders.create', '--json', json)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })
})

describe('a module', () => {
  test('logs to stderr, cannot keep the command alive, and has all of a long result written', async () => {
    expect(await runAlone('call', 'plain.js', '--no-types', 'long')).toEqual({
      ...printed('x'.repeat(1e6)),
      stderr: 'loading\nworking\nraw',
    })
  })

  test('has an unexpected error shown', async () => {
    expect(await runAlone('call', 'plain.js', '--no-types', 'fail')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/the disk is full.*internal_error/s),
    })
  })

  test('prints nothing for no result', async () => {
    expect(await run('call', SHOP, '--no-types', 'rename', '--to', 'b')).toEqual(printed())
  })

  test('stops a stream when nobody reads any more', async () => {
    const { child, sees, ended } = start('call', SHOP, '--no-types', 'count', '--to', '1000000')
    await sees('stdout', /"n":1/)
    child.stdout.destroy()
    expect(await ended).toMatchObject({ code: 0, stderr: 'stopped counting\n' })
  })
})

describe('a URL', () => {
  const places = ['public', 'private', 'off'].flatMap((access) =>
    ['', '/api', '/rpc'].map((path) => `/${access}${path}`),
  )

  test.each([...places, '/public/api/', '/public/api/openapi.json'])('%s can be called', async (path) => {
    expect(await run('call', url + path, 'add', '--a', '1', '--b', '2')).toEqual(printed(3))
  })

  test('with no document, a stream is still read, and started once', async () => {
    const before = await api.call('starts')
    expect(await run('call', `${url}/off`, 'count', '--to', '2')).toEqual(printed({ n: 1 }, { n: 2 }))
    expect(await api.call('starts')).toBe(before + 1)
  })

  test('a private document is read with the headers, and its absence explains a wrong guess', async () => {
    const args = ['call', `${url}/private/rpc`, 'orders.create', '--item', '42']
    expect(await run(...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(/is private.*guessed/) })
    expect(await run(...args, '-H', 'authorization: Bearer key')).toEqual(printed({ item: '42', count: 1 }))
  })

  test('a server that has gone is unavailable', async () => {
    const gone = await serve(api, { port: 0 })
    await gone.close()
    expect(await run('call', gone.url, 'add')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^unavailable: Cannot reach/),
    })
  })
})

test("another library's JSON-RPC server is found, and its errors fail the command", async () => {
  const server = new jayson.Server({ add: ([a, b], done) => done(null, a + b) }).http().listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const target = `http://127.0.0.1:${server.address().port}`
  expect(await run('call', target, 'add', '1', '2')).toEqual(printed(3))
  expect(await run('call', target, 'subtract')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('method_not_found'),
  })
})
