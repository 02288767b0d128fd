// The host kit inside a worker. A WebSocket at /check runs one check, whose requests come in like anyone's.
import { toFetch } from '@methodbox/http'
import { hostChecks } from '@methodbox/testkit'
import { relayOver } from './relayed-http.mjs'

const REAL = Function
let handler

/** Each check defines a model of its own, so it is lent what a worker has during start-up, until its host starts. */
function lendFunction({ EVAL }) {
  globalThis.Function = new Proxy(REAL, {
    construct: (_target, args) => EVAL.newFunction(args.at(-1), 'generated', ...args.slice(0, -1)),
  })
}

async function runCheck(url, socket, env) {
  const start = (endpoint) => {
    handler = toFetch(endpoint)
    globalThis.Function = REAL
    return { url: url.searchParams.get('host'), close() {} }
  }
  const { run } = hostChecks(start).find(({ name }) => name === url.searchParams.get('name'))
  relayOver(socket)
  lendFunction(env)
  const outcome = await run().then(
    () => 'passed',
    (error) => error.stack,
  )
  socket.send(JSON.stringify([0, 'done', outcome]))
}

export default {
  fetch(request, env, context) {
    const url = new URL(request.url)
    if (url.pathname !== '/check') return handler(request, env, context)
    const [theirs, ours] = Object.values(new WebSocketPair())
    ours.accept()
    context.waitUntil(runCheck(url, ours, env))
    return new Response(null, { status: 101, webSocket: theirs })
  },
}
