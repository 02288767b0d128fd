import { CallError, defineApi, Exchange, type Model, method } from '@methodbox/core'
import { explorer } from '@methodbox/explorer'
import { type Endpoint, httpRoutes, mount, problemResponse } from '@methodbox/http'
import type { JsonRpc } from '@methodbox/jsonrpc'
import { mcp } from '@methodbox/mcp'
import type { Database } from './database/database.js'
import { webApp } from './web-app.js'

/** Everything that is served over HTTP, as one endpoint that either framework can mount. */
export function createSite(api: Model, rpc: JsonRpc, db: Database, trustProxy: number): Endpoint {
  return mount({
    '/app': webApp(),
    '/api': httpRoutes(api, { describe: 'public', trustProxy }),
    '/rpc': rpc,
    '/mcp': mcp(api, { only: ({ name }) => name !== 'flights.watch', trustProxy }),
    '/docs': explorer({ url: '/api/openapi.json' }),
    '/': home(healthCheck(db)),
  })
}

/** Sends a visitor to the web app, and passes every other path on. */
function home(others: Endpoint): Endpoint {
  return {
    handle(request, respond) {
      if (request.path !== '/' || (request.verb !== 'GET' && request.verb !== 'HEAD'))
        return others.handle(request, respond)
      respond({ status: 302, headers: { location: '/app/' } })
      return true
    },
  }
}

/** A model of its own, so that probes stay out of the documents and the log. */
function healthCheck(db: Database): Endpoint {
  const healthz = method({
    readonly: true,
    async handler() {
      await db.query('select 1')
      return { status: 'ok' }
    },
  })
  return httpRoutes(defineApi({ healthz }), { describe: false })
}

/** Takes whatever is left, so that a mistyped method gets JSON and not the framework's own page. */
export const notFound: Endpoint = {
  handle(request, respond) {
    respond(problemResponse(new CallError('method_not_found'), new Exchange(request.headers)))
    return true
  },
}
