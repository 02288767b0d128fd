import { type HttpOptions, type Servable, toEndpoint } from '@methodbox/http'
import { NodeConnection } from '@methodbox/http/node'
import type { FastifyPluginAsync } from 'fastify'

/** A Fastify plugin that mounts a model or an endpoint. `ctx.native` is Fastify's request. */
export function toFastify(served: Servable, options?: HttpOptions): FastifyPluginAsync {
  const endpoint = toEndpoint(served, options)
  return async (app) => {
    // The endpoint reads the body itself. Parsers belong to a plugin, so other routes keep theirs.
    app.removeAllContentTypeParsers()
    app.addContentTypeParser('*', (_request, _body, done) => done(null))

    for (const path of ['/', '/*']) {
      app.all(path, (request, reply) => {
        const connection = new NodeConnection(request.raw, reply.raw, {
          native: request,
          url: request.url.slice(app.prefix.length).replace(/^\/?/, '/'),
          originalUrl: request.url,
        })
        const isOurs = endpoint.handle(connection.request, (response) => {
          // Fastify holds the headers that hooks have set until it sends, and now it will not.
          for (const [name, value] of Object.entries(reply.getHeaders())) reply.raw.setHeader(name, value ?? '')
          reply.hijack()
          connection.send(response)
        })
        if (!isOurs) reply.callNotFound()
      })
    }
  }
}
