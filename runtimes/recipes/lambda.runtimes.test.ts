import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { defineApi, method, Type } from '@methodbox/core'
import { toFetch } from '@methodbox/http'
import { Hono } from 'hono'
import { handle } from 'hono/aws-lambda'
import { mount } from 'hono/mount'
import { beforeAll, describe } from 'vitest'
import { bin, run } from '../tools.mjs'
import { compiled, itDoesMore, itGreets, serving } from './recipe.fixture.js'

/** A request as the event that AWS makes of it. */
const FORMATS = {
  'a function URL': ({ method, headers, socket }, { pathname: path, search }) => ({
    version: '2.0',
    routeKey: '$default',
    rawPath: path,
    rawQueryString: search.slice(1),
    headers,
    requestContext: {
      domainName: headers.host,
      stage: '$default',
      http: { method, path, sourceIp: socket.remoteAddress },
    },
  }),
  'a REST API': ({ method, headers, headersDistinct, socket }, { pathname: path, searchParams: query }) => ({
    resource: '/{proxy+}',
    httpMethod: method,
    path,
    headers,
    multiValueHeaders: headersDistinct,
    queryStringParameters: Object.fromEntries(query),
    multiValueQueryStringParameters: Object.fromEntries([...query.keys()].map((key) => [key, query.getAll(key)])),
    requestContext: { stage: 'prod', identity: { sourceIp: socket.remoteAddress } },
  }),
}

/** Stands where AWS does: between HTTP and the function's events and results. */
async function gateway(handler, toEvent) {
  const server = createServer(async (req, res) => {
    const body = Buffer.concat(await req.toArray()).toString('base64') || undefined
    const event = { ...toEvent(req, new URL(req.url, 'http://gateway')), body, isBase64Encoded: body !== undefined }
    const result = await handler(JSON.parse(JSON.stringify(event)), {})
    const cookies = result.cookies && { 'set-cookie': result.cookies }
    res.writeHead(result.statusCode, { ...result.headers, ...result.multiValueHeaders, ...cookies })
    res.end(Buffer.from(result.body, result.isBase64Encoded ? 'base64' : 'utf8'))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() }
}

const handlers = {}
beforeAll(async () => {
  const folder = await compiled('lambda', 'handler.ts')
  for (const name of ['handler', 'more-handler']) {
    await run(
      folder,
      bin('esbuild'),
      `${name}.ts`,
      '--bundle',
      '--minify',
      '--platform=node',
      `--outfile=dist/${name}.cjs`,
    )
    handlers[name] = createRequire(import.meta.url)(join(folder, `dist/${name}.cjs`)).handler
  }
})

describe.each(Object.entries(FORMATS))('behind %s', (_name, toEvent) => {
  itGreets(serving(() => gateway(handlers.handler, toEvent)))
  itDoesMore(
    serving(() => gateway(handlers['more-handler'], toEvent)),
    { isBuffered: true },
  )
})

describe("by Hono's adapter", () => {
  const greet = method({
    params: { name: Type.String() },
    readonly: true,
    handler: ({ name }, { address }) => ({ greeting: `Hello, ${name}`, address }),
  })
  const address = (_request, { event }) => event.requestContext.http.sourceIp
  const app = new Hono().all('/api/*', mount(toFetch(defineApi({ greet }), { address })))
  itGreets(serving(() => gateway(handle(app), FORMATS['a function URL'])))
})
