import type { Method, Model } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import {
  type DescribeOption,
  type Endpoint,
  type EndpointRequest,
  type ReaderOptions,
  RequestReader,
  serveDocument,
} from '@methodbox/http'
import { type ProtoOptions, serviceOf } from './mapping/service.js'
import { answerReflection, REFLECTION_PATH } from './reflection/answer-reflection.js'
import { Catalogue } from './reflection/catalogue.js'
import { answerCall } from './wire/answer-call.js'
import { CONNECT_JSON, type Dialect, dialectOf } from './wire/dialects.js'
import { dialectOfGet } from './wire/read-request.js'
import { Reply } from './wire/reply.js'

export interface ProtobufOptions extends ProtoOptions, Pick<ReaderOptions, 'limits' | 'cors' | 'trustProxy'> {
  /** Who may use reflection: those whom the model's `auth` admits (the default), everyone, or no one. */
  readonly describe?: DescribeOption | undefined
}

/** Connect, gRPC-Web and gRPC for a model, at `/<package>.<service>/<Method>`. */
export function protobuf(api: Model, options: ProtobufOptions): Endpoint {
  const file = serviceOf(api, options)
  if (file.numbering.unsaved) {
    const remedy = 'Save what toProto gives, or the next change to the model may number it otherwise.'
    api.warn?.(file.service, `\`numbers\` lacks ${file.numbering.unsaved}. ${remedy}`)
  }
  const { limits } = new RequestReader({ limits: options.limits })
  const reader = new RequestReader({ ...options, limits: { ...limits, depth: Number.POSITIVE_INFINITY } }, api)
  const site = { api, reader, depth: limits.depth }
  const prefix = `/${file.package}.${file.service}/`
  const methods = new Map(api.methods.map((method) => [method.name, method]))
  const rpcs = new Map(file.rpcs.map((rpc) => [prefix + rpc.name, rpc]))
  const gate = serveDocument(api, 'grpc.reflection', options.describe, () => ({}))?.()
  let catalogue: Catalogue | undefined
  const catalogueOf = () => {
    catalogue ??= new Catalogue(file)
    return catalogue
  }

  return {
    wantsHttp2: true,
    handle(request, respond) {
      const { verb, path } = request
      const rpc = rpcs.get(path)
      const reflection = !rpc && REFLECTION_PATH.test(path) ? gate : undefined
      if (!rpc && !reflection && !path.startsWith(prefix)) return false
      const exchange = reader.exchange(request)
      const verbs = rpc?.isReadonly && !rpc.isStream ? 'GET, HEAD, POST' : 'POST'
      const preflight = reader.preflight(request, exchange, verbs)
      if (preflight) {
        respond(preflight)
        return true
      }
      const spoken = verb === 'POST' ? dialectOf(request.headers['content-type']) : dialectOfGet(request)
      const dialect = spoken && canCarry(spoken, request, rpc ? rpc.isStream : reflection && true) ? spoken : undefined
      const reply = new Reply(dialect ?? CONNECT_JSON, exchange, file.package, respond)
      if (!rpc && !reflection) {
        const detail = `(${JSON.stringify(path.slice(prefix.length, prefix.length + 100))})`
        reply.refuse(new CallError('method_not_found', { detail }))
      } else if (verb !== 'POST' && !verbs.split(', ').includes(verb)) {
        exchange.setHeader('allow', verbs)
        reply.refuse(new CallError('method_not_allowed', { detail: `Use ${verbs}.` }))
      } else if (!dialect) reply.refuse(wrongType(spoken, request, rpc?.isStream ?? true))
      else if (rpc) answerCall(rpc, methods.get(rpc.method) as Method, request, reply, site)
      else if (!dialect.isBinary || dialect.isText) {
        reply.refuse(new CallError('unsupported_media_type', { detail: 'Reflection takes binary messages only.' }))
      } else answerReflection(reflection as Method, catalogueOf, request, reply, reader)
      return true
    },
  }
}

/** `isStream` is undefined for a method that does not exist. */
function canCarry({ protocol }: Dialect, { connection }: EndpointRequest, isStream: boolean | undefined): boolean {
  if (protocol === 'grpc') return connection.sendsTrailers === true
  return protocol === 'grpc-web' || isStream === undefined || isStream === (protocol === 'connect-stream')
}

function wrongType(spoken: Dialect | undefined, { verb }: EndpointRequest, isStream: boolean): CallError {
  const family = isStream ? 'application/connect+' : 'application/'
  const detail =
    verb !== 'POST'
      ? 'Give ?encoding=json or ?encoding=proto.'
      : spoken?.protocol === 'grpc'
        ? 'gRPC needs HTTP/2 and trailers, which this request cannot have. Use Connect or gRPC-Web.'
        : `Send ${family}json, ${family}proto, application/grpc-web or application/grpc.`
  return new CallError('unsupported_media_type', { detail })
}
