import type { DescribeOption } from '@methodbox/http'
import { readHeaders, readOptions, TYPES_OPTION } from '../options.js'
import { claimStdout, print, printError } from '../output.js'
import { PROTO_OPTIONS, protoSettings } from '../proto-settings.js'
import { loadModel } from '../source/load-module.js'
import { COMMAND_USAGE } from '../usage.js'
import { UsageError } from '../usage-error.js'

const OPTIONS = {
  ...TYPES_OPTION,
  ...PROTO_OPTIONS,
  port: { type: 'string', short: 'p' },
  host: { type: 'string' },
  'trust-proxy': { type: 'string' },
  describe: { type: 'string' },
  watch: { type: 'boolean', short: 'w' },
  stdio: { type: 'boolean' },
  mcp: { type: 'boolean' },
  protobuf: { type: 'boolean' },
  soap: { type: 'boolean' },
} as const

export async function serveCommand(args: string[]): Promise<number> {
  const { values, positionals } = readOptions('serve', args, OPTIONS)
  if (values.help) return print(COMMAND_USAGE.serve).then(() => 0)
  const [target] = positionals
  if (!target || positionals.length > 1) throw new UsageError('serve needs one module. See methodbox serve --help.')
  const describe = readDescribe(values.describe)
  const useTypes = !values['no-types']
  const proto = protoSettings(values, values.protobuf === true, '--protobuf')
  if (values.stdio) {
    const stray = (['port', 'host', 'trust-proxy', 'watch', 'protobuf', 'soap'] as const).find(
      (option) => values[option] !== undefined,
    )
    if (stray) throw new UsageError(`--${stray} does not go with --stdio. Keep one of them.`)
    const headers = readHeaders(values.header)
    claimStdout()
    const { serveStdio } = await import('./serve-stdio.js')
    const { model, types } = await loadModel(target, { useTypes })
    for (const line of [...types.warnings(), ...types.summary(model)]) printError(line)
    return serveStdio(model, describe, headers, values.mcp)
  }
  if (values.header) throw new UsageError('--header goes with --stdio only. Over HTTP, each caller sends its own.')
  // Node takes an empty host to mean every interface.
  if (values.host?.trim() === '') throw new UsageError('--host is empty. Give an address, such as 127.0.0.1.')
  const settings = {
    target,
    port: readPort(values.port),
    host: values.host,
    trustProxy: readHops(values['trust-proxy']),
    describe,
    useTypes,
    proto,
    soap: values.soap,
  }
  if (values.watch) return (await import('./watch.js')).watch(settings)
  return (await import('./serve-site.js')).serveSite(settings)
}

function readPort(text = '3000'): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new UsageError(`--port must be a number from 0 to 65535, not "${text}".`)
}

function readHops(text = '0'): number {
  if (/^\d{1,2}$/.test(text)) return Number(text)
  throw new UsageError(`--trust-proxy must be the number of proxies in front, such as 1, not "${text}".`)
}

function readDescribe(text = 'auth'): DescribeOption {
  if (text === 'auth' || text === 'public') return text
  if (text === 'off') return false
  throw new UsageError(`--describe must be auth, public or off, not "${text}".`)
}
