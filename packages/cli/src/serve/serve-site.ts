import { explorer } from '@methodbox/explorer'
import { type DescribeOption, type Endpoint, httpRoutes, mount } from '@methodbox/http'
import { type Serving, serve } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { attachWebSocket } from '@methodbox/jsonrpc/node'
import { mcp } from '@methodbox/mcp'
import { untilInterrupted } from '../interrupt.js'
import { columns, print, printError, readable } from '../output.js'
import { type ProtoSettings, withProtoOptions } from '../proto-settings.js'
import { type LoadOptions, loadModel } from '../source/load-module.js'
import { UsageError } from '../usage-error.js'

export interface SiteSettings extends LoadOptions {
  readonly target: string
  readonly port: number
  readonly host: string | undefined
  readonly describe: DescribeOption
  readonly trustProxy: number
  readonly proto?: ProtoSettings | undefined
  readonly soap?: boolean | undefined
  readonly graceMs?: number
}

const TO_DOCS: Endpoint = {
  handle({ path, verb }, respond) {
    if (path !== '/' || (verb !== 'GET' && verb !== 'HEAD')) return false
    respond({ status: 302, headers: { location: 'docs' } })
    return true
  },
}

/** Serves until it is interrupted, and then lets the calls in flight finish. */
export async function serveSite(settings: SiteSettings): Promise<number> {
  const { close, banner } = await startSite(settings)
  const interrupted = untilInterrupted()
  await print(banner)
  await interrupted
  await close()
  return 0
}

export async function startSite({
  target,
  describe,
  trustProxy,
  useTypes,
  onFiles,
  proto,
  soap,
  ...options
}: SiteSettings): Promise<Serving & { banner: string }> {
  const { model, types } = await loadModel(target, { useTypes, onFiles })
  for (const warning of types.warnings()) printError(warning)
  const shared = { describe, trustProxy }
  const rpc = jsonRpc(model, shared)
  const docs = describe && { '/docs': explorer({ url: '../api/openapi.json' }), '/': TO_DOCS }
  // At the root, since a client of gRPC has no place for a prefix.
  const grpc = proto && {
    '': await withProtoOptions(proto, ({ protobuf }, given) => protobuf(model, { ...given, ...shared })),
  }
  const withSoap = soap && { '/soap': (await import('@methodbox/soap')).soap(model, shared) }
  const serving = await serve(
    mount({
      '/api': httpRoutes(model, shared),
      '/rpc': rpc,
      '/mcp': mcp(model, shared),
      ...withSoap,
      ...docs,
      ...grpc,
    }),
    options,
  ).catch((error) => {
    const isTaken = error.code === 'EADDRINUSE'
    throw new UsageError(
      isTaken ? `Port ${options.port} is in use. Pick another with --port.` : `Cannot listen: ${error.message}.`,
    )
  })
  attachWebSocket(serving.server, rpc, { path: '/rpc' })
  const { url } = serving
  const { length } = model.methods
  const places = [
    ...(docs ? [['Explorer', `${url}/docs`]] : []),
    ['HTTP', `${url}/api`],
    ['JSON-RPC', `${url}/rpc`],
    ['MCP', `${url}/mcp`],
    ...(proto ? [['Protobuf', `${url}/${proto.package}.${proto.service}`]] : []),
    ...(soap ? [['SOAP', `${url}/soap?wsdl`]] : []),
  ]
  const banner = [
    `Serving ${length} ${length === 1 ? 'method' : 'methods'} of ${model.info.title} at ${url}`,
    ...columns(places),
    ...types.summary(model).map(readable),
  ]
  return { ...serving, banner: banner.join('\n') }
}
