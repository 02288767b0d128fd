import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Miniflare } from 'miniflare'
import { bin, run } from '../tools.mjs'

/** Bundles the worker in a folder as `wrangler deploy` would. Gives the options that run it as its wrangler.json says. */
export async function bundleWorker(folder) {
  await run(folder, bin('wrangler'), 'deploy', '--dry-run', '--outdir', 'dist')
  const config = JSON.parse(readFileSync(join(folder, 'wrangler.json'), 'utf8'))
  const path = join(folder, 'dist', config.main.replace(/^.*\/|\.\w+$/g, '').concat('.js'))
  return {
    modules: [{ type: 'ESModule', path }],
    modulesRoot: folder,
    compatibilityDate: config.compatibility_date,
    compatibilityFlags: config.compatibility_flags,
  }
}

/** Runs a bundled worker on workerd. `url` passes through Miniflare's stand-in for the network, and `directUrl` does not. */
export async function startWorker(options) {
  const running = { url: '', directUrl: '', output: '', close: () => miniflare.dispose() }
  const miniflare = new Miniflare({
    ...options,
    cf: false,
    host: '127.0.0.1',
    port: 0,
    unsafeDirectSockets: [{ host: '127.0.0.1', port: 0 }],
    handleRuntimeStdio(...streams) {
      for (const stream of streams) stream.on('data', (chunk) => (running.output += chunk))
    },
  })
  try {
    running.url = (await miniflare.ready).origin
    running.directUrl = (await miniflare.unsafeGetDirectURL()).origin
  } catch (error) {
    await miniflare.dispose().catch(() => {})
    throw error
  }
  return running
}
