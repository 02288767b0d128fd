import { zValidator } from '@hono/zod-validator'
import { Hono } from 'hono'
import { add } from '../../work/sum.js'
import { serveFetch } from './serve-fetch.js'
import { ZodTerms } from './zod-terms.js'

export function prepare() {
  const app = new Hono().post('/add', zValidator('json', ZodTerms), (c) => c.json(add(c.req.valid('json'))))
  return serveFetch(app.fetch)
}
