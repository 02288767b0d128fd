import { createReadStream, openAsBlob } from 'node:fs'
import { defineApi, method } from '@methodbox/core'
import { serve } from '@methodbox/http/node'
import type { Subject } from '../harness/subject.js'

export async function prepare(path: string): Promise<Subject> {
  const api = defineApi({
    file: method({ readonly: true, handler: async () => new File([await openAsBlob(path)], 'large') }),
    // Node's `Response` also takes its own streams.
    response: method({ readonly: true, handler: () => new Response(createReadStream(path) as never) }),
  })
  // Node loads all of `fetch` when this is first used, which is no part of a download.
  await new Response('').text()
  const { server } = await serve(api, { port: 0 })
  return {
    server,
    sample: async () => ({ rss: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 }),
  }
}
