import type { RequestListener } from 'node:http'
import { toExpress } from '@methodbox/express'
import type { Endpoint } from '@methodbox/http'
import { toKoa } from '@methodbox/koa'
import express from 'express'
import Koa from 'koa'
import type { Logger } from 'pino'
import type { Config } from './config.js'
import { notFound } from './site.js'

/** The same site in each framework. Middleware and routes of your own go before `notFound`. */
export const frameworks: Record<Config['FRAMEWORK'], (site: Endpoint, logger: Logger) => RequestListener> = {
  express(site) {
    const app = express()
    app.disable('x-powered-by')
    app.use(toExpress(site))
    app.use(toExpress(notFound))
    return app
  },

  koa(site, logger) {
    const app = new Koa()
    // Koa would print these as plain text, even for a caller who merely hangs up.
    app.on('error', (err) => logger.warn({ err }, 'a request failed'))
    app.use(toKoa(site))
    app.use(toKoa(notFound))
    return app.callback()
  },
}
