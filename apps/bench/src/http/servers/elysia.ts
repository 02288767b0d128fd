import { Elysia, t } from 'elysia'
import { add } from '../../work/sum.js'
import { IS_BUN, LOOPBACK, serveFetch } from './serve-fetch.js'

/** On Bun it listens by itself, which lets it use Bun's own router. Elsewhere its manual gives `fetch` to the runtime. */
export function prepare() {
  const app = new Elysia().post('/add', ({ body }) => add(body), {
    body: t.Object({ a: t.Number(), b: t.Number() }),
    response: t.Object({ sum: t.Number() }),
  })
  return IS_BUN ? { port: app.listen(LOOPBACK).server?.port } : serveFetch(app.fetch)
}
