import { toNode } from '@methodbox/http/node'
import { hostChecks } from '@methodbox/testkit'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from './hosts.fixture.js'

/** The Node host, with one thing changed in the request or the response. */
const changing =
  ({ request = (_request) => ({}), connection = (_connection) => ({}), response = (_response) => ({}) }) =>
  (endpoint) =>
    listen({
      handle(given, respond) {
        const { readBody, onDisconnect } = given.connection
        const sound = { readBody: readBody.bind(given.connection), onDisconnect: onDisconnect.bind(given.connection) }
        const changed = { ...given, ...request(given), connection: { ...sound, ...connection(sound) } }
        return endpoint.handle(changed, async (answer) => respond({ ...answer, ...(await response(answer)) }))
      },
    })

const changingSink = (change) =>
  changing({
    connection: ({ readBody }) => ({
      readBody: (sink) =>
        readBody({
          write: (chunk) => sink.write(chunk),
          end: () => sink.end(),
          abort: () => sink.abort(),
          ...change(sink),
        }),
    }),
  })

/** The Node host, with something else done for each request. */
const also = (misdeed) => (endpoint) => {
  const listener = toNode(endpoint)
  return listen((req, res) => {
    misdeed(req, res)
    listener(req, res)
  })
}

async function gathered(chunks) {
  let text = ''
  for await (const chunk of chunks) text += chunk
  return text
}

function eager(chunks) {
  const queue = []
  const all = (async () => {
    for await (const chunk of chunks) queue.push(chunk)
  })()
  return all.then(async function* () {
    yield* queue
  })
}

const isStream = (body) => Symbol.asyncIterator in Object(body)

const BROKEN = [
  ['answers 200 to everything', changing({ response: () => ({ status: 200 }) }), 'faults in params', /status 400/],
  ['drops the query', changing({ request: () => ({ query: '' }) }), 'converted by the schema', /limit/],
  ['forgets its prefix', changing({ request: () => ({ basePath: '/x' }) }), 'where the routes are mounted', /\/x\/api/],
  ['decodes the path', changing({ request: ({ path }) => ({ path: decodeURI(path) }) }), 'percent-encoded', /twice/],
  [
    'joins cookies',
    changing({ response: ({ headers }) => ({ headers: { ...headers, 'set-cookie': String(headers['set-cookie']) } }) }),
    'cookies stay apart',
    /GMT,b=2/,
  ],
  [
    'reads the body as UTF-8',
    changingSink((sink) => ({ write: (chunk) => sink.write(Buffer.from(String(chunk))) })),
    'bytes that are not valid',
    /status 400, but got 200/,
  ],
  [
    'takes a cut body for a whole one',
    changingSink((sink) => ({ abort: () => sink.end() })),
    'leaves mid-body',
    /equal/,
  ],
  [
    'tells nobody of a disconnect',
    changing({ connection: () => ({ onDisconnect() {} }) }),
    'leaves mid-call',
    /Waited 2500 ms for the signal to abort/,
  ],
  [
    'takes the end of the body for a disconnect',
    changing({ connection: () => ({ onDisconnect: (listener) => listener() }) }),
    'leaves mid-call',
    /while the caller was still there/,
  ],
  [
    'holds a stream back until it ends',
    changing({ response: async ({ body }) => (isStream(body) ? { body: await gathered(body) } : {}) }),
    'as soon as it is made',
    /Waited 2500 ms for the response/,
  ],
  [
    'has no backpressure',
    changing({ response: async ({ body }) => (isStream(body) ? { body: await eager(body) } : {}) }),
    'a slow reader',
    /run to its end/,
  ],
  ['lets a rejection go', also(() => Promise.reject(new Error('lost'))), 'by position', /unhandled rejection.*lost/],
  [
    'leaks a timer',
    also(() => {
      const timer = setTimeout(() => {}, 60_000)
      onTestFinished(() => clearTimeout(timer))
    }),
    'by position',
    /leaked timer/,
  ],
  ['leaks a listener', also((req) => req.socket.on('timeout', () => {})), 'call after call', /leaked listener/],
]

test.each(BROKEN)('the kit fails a host that %s', async (_fault, start, checkName, message) => {
  // Only a host that hangs is given up early, so that on a busy machine the others still fail for their own reason.
  const timeoutMs = /Waited|timer/.test(message.source) ? 2500 : undefined
  const { run } = hostChecks(start, { timeoutMs }).find(({ name }) => name.includes(checkName))
  await expect(run()).rejects.toThrow(message)
})

test('the same checks pass when nothing is changed', async () => {
  const checks = hostChecks(changing({}))
  for (const checkName of new Set(BROKEN.map((row) => row[2]))) {
    await expect(checks.find(({ name }) => name.includes(checkName)).run()).resolves.toBeUndefined()
  }
})
