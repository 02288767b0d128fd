import assert from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { BENCH, OUT, save } from '../harness/paths.js'
import { cold } from '../harness/plans.js'
import { type Contender, OURS, type Row } from '../harness/row.js'
import { startServer } from '../http/under-load.js'

async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: BENCH },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  })
  return outputFiles.map(({ text }) => text).join('')
}

/** Runs a bundle against its server, so that what is weighed is known to work. */
async function checkBundle(code: string, server: string): Promise<void> {
  const file = pathToFileURL(save(join(OUT, 'bundles', `${server}.mjs`), code))
  const { add }: { add(url: string, terms: object): Promise<unknown> } = await import(file.href)
  const { child, url } = await startServer(server)
  try {
    assert.deepEqual(await add(url, { a: 1, b: 2 }), { sum: 3 })
    await assert.rejects(add(url, { a: 'one', b: 2 }))
  } finally {
    await child.stop()
  }
}

function client(name: string, server: string, imports: string, call: string, extra = ''): Contender {
  return {
    name,
    async start() {
      const code = await bundle(`${imports}\nexport const add = (url, terms) => ${call}\n${extra}`)
      await checkBundle(code, server)
      return { sample: async () => ({ gzipped: gzipSync(code, { level: 9 }).length }), stop: async () => {} }
    },
  }
}

const ours = (extra?: string) =>
  client(
    OURS,
    'to-node',
    "import { createClient, overHttp } from '@methodbox/client'",
    "createClient(overHttp(url)).call('add', terms)",
    extra,
  )

const peers = [
  client(
    'tRPC',
    'trpc',
    "import { createTRPCClient, httpLink } from '@trpc/client'",
    'createTRPCClient({ links: [httpLink({ url })] }).add.mutate(terms)',
  ),
  client(
    'oRPC',
    'orpc',
    "import { createORPCClient } from '@orpc/client'\nimport { RPCLink } from '@orpc/client/fetch'",
    'createORPCClient(new RPCLink({ url })).add(terms)',
  ),
]

const plan = cold(1)
const size = { figure: 'gzipped', unit: 'bytes' } as const

export const bundleRows: Row[] = [
  {
    id: 'bundle/http',
    title: 'A client over HTTP',
    plan,
    contenders: [ours(), ...peers],
    comparisons: [{ ...size, target: ['at most', 3000] }, ...peers.map(({ name }) => ({ ...size, against: name }))],
  },
  {
    id: 'bundle/whole',
    title: 'The whole main entry',
    plan,
    contenders: [ours("export * from '@methodbox/client'")],
    comparisons: [size],
  },
]
