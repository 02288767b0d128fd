import { getRequestListener } from '@hono/node-server'
import { toExpress } from '@methodbox/express'
import { toFetch } from '@methodbox/http'
import { serve } from '@methodbox/http/node'
import { toKoa } from '@methodbox/koa'
import express5 from 'express'
import express4 from 'express4'
import fastify from 'fastify'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { onTestFinished } from 'vitest'
import { toFastify } from './to-fastify.fixture.js'

export const EXPRESSES = Object.entries({ 'Express 4': express4, 'Express 5': express5 })
export const KOAS = Object.entries({ 'Koa 2': Koa2, 'Koa 3': Koa3 })

export const listen = (served, options = {}) => serve(served, { port: 0, graceMs: 1000, ...options })

/** Listens until the test is over. */
export async function listenInTest(served, options = {}) {
  const serving = await listen(served, options)
  onTestFinished(serving.close)
  return serving
}

export function koaListener(Koa, ...middleware) {
  const app = new Koa()
  // Koa would print every connection that a caller cuts.
  app.silent = true
  for (const each of middleware) app.use(each)
  return app.callback()
}

/** As koa-mount does it. */
export const koaMount = (prefix, middleware) => (ctx, next) => {
  if (!ctx.path.startsWith(`${prefix}/`)) return next()
  ctx.path = ctx.path.slice(prefix.length)
  return middleware(ctx, next)
}

// Without the option, the bridge would swap the global Request and Response for its own.
export const fetchListener = (handler) => getRequestListener(handler, { overrideGlobalObjects: false })

async function under(prefix, listener) {
  const { url, close } = await listen(listener)
  return { url: url + prefix, close }
}

/** How to start each host, by name. The later version of each framework is mounted under a prefix. */
export const HOSTS = {
  Node: (endpoint) => listen(endpoint),
  fetch: (endpoint) => listen(fetchListener(toFetch(endpoint))),
  'Express 4': (endpoint) => listen(express4().use(toExpress(endpoint))),
  'Express 5': (endpoint) => under('/v1', express5().use('/v1', toExpress(endpoint))),
  'Koa 2': (endpoint) => listen(koaListener(Koa2, toKoa(endpoint))),
  'Koa 3': (endpoint) => under('/v1', koaListener(Koa3, koaMount('/v1', toKoa(endpoint)))),
  async Fastify(endpoint) {
    const app = fastify({ forceCloseConnections: true }).register(toFastify(endpoint), { prefix: '/v1' })
    return { url: `${await app.listen({ port: 0, host: '127.0.0.1' })}/v1`, close: () => app.close() }
  },
}

/** Earlier versions of the frameworks, and the guide's own host. The whole behaviour suite runs on these in `test:interop`. */
export const OTHER_HOSTS = ['Express 4', 'Koa 2', 'Fastify']

export const post = (url, body, headers = {}) =>
  fetch(url, { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } })
