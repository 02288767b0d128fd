import { createServer } from 'node:http'
import { bodyParser } from '@koa/bodyparser'
import Koa from 'koa'
import { add } from '../../work/sum.js'
import { areTerms } from './ajv-terms.js'

/** With no router, which one route does not need and which would only slow it. */
export function prepare() {
  const app = new Koa().use(bodyParser({ enableTypes: ['json'] })).use((ctx, next) => {
    if (ctx.method !== 'POST' || ctx.path !== '/add') return next()
    const { body } = ctx.request
    if (areTerms(body)) ctx.body = add(body)
    else Object.assign(ctx, { status: 400, body: { errors: areTerms.errors } })
  })
  return { server: createServer(app.callback()) }
}
