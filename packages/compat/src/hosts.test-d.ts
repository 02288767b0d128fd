import express from 'express'
import Koa from 'koa'
import { expectTypeOf } from 'vitest'
import { toApi } from './index.js'
import { Method, Service, Type } from './servicebox/index.js'
import swatch from './swatch/index.js'
import swatchExpress from './swatch-express/index.js'
import swatchKoa from './swatch-koa/index.js'

const model = swatch({
  add: (a: number, b: number) => a + b,
  path: {
    handler() {
      expectTypeOf(this.req.path).toEqualTypeOf<string>()
    },
  },
})
const service = new Service({ one: new Method([], { request: Type.Any(), response: Type.Number() }, () => 1) })

swatchKoa(new Koa(), model, { authAdapter: (ctx: Koa.Context) => ctx.get('authorization'), rawResponse: true })
swatchExpress(express(), model)
swatchExpress(express.Router(), model, { prefix: 'api' })
express().use('/api', (req, res) => service.request(req, res))
toApi(model, { auth: ({ headers }) => ({ user: headers.authorization }), methods: { twice: (n: number) => n * 2 } })
toApi(service)

// @ts-expect-error: only Koa has raw responses
swatchExpress(express(), model, { rawResponse: true })
// @ts-expect-error: it takes the model, and not the methods
toApi({ add: () => 1 })
