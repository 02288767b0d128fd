import type { ServerResponse } from 'node:http'
import { failure, success } from '../adapter/envelope.js'
import { PostedBody } from '../adapter/posted-body.js'
import { type AdapterOptions, adopt, type Settings, type Verb } from '../adapter/settings.js'
import type { SwatchMethod, SwatchMiddleware } from '../swatch/model.js'
import { type ExpressRequest, prepareContext } from './express-context.js'

type ExpressApp = Record<Verb, (path: string, ...handlers: SwatchMiddleware[]) => unknown>
type ExpressResponse = ServerResponse & { json(body: unknown): unknown }
type Next = (error?: unknown) => void
type Step = (req: ExpressRequest, res: ExpressResponse, next: Next) => unknown

/** Adds a route for each method to an app or a router of Express 4 or 5, as `swatchjs-express` does. */
export function swatchExpress(app: ExpressApp, model: readonly SwatchMethod[], options?: AdapterOptions | null): void {
  const settings = adopt(model, options ?? {})
  for (const method of model) {
    for (const verb of settings.verbs) app[verb](settings.prefix + method.name, ...stepsOf(method, verb, settings))
  }
}

function stepsOf(method: SwatchMethod, verb: Verb, settings: Settings): SwatchMiddleware[] {
  const { authAdapter } = settings
  const bodies = new WeakMap<ExpressRequest, PostedBody>()

  const admit: Step = async (req, res, next) => {
    prepareContext(req, settings)
    if (!method.metadata.noAuth) req.expressCtx.swatchCtx.auth = await authAdapter(req.expressCtx)
    if (verb === 'post') bodies.set(req, new PostedBody(req, res, settings))
    const posted = bodies.get(req)
    method.validate(req.expressCtx, posted ? await posted.read(req.body) : req.query)
    next()
  }

  const perform: Step = async (req, res) => {
    const result = await method.handle(req.expressCtx)
    if (!res.headersSent) res.json(success(result))
  }

  // Express knows an error handler by its four parameters.
  async function fail(thrown: unknown, req: ExpressRequest, res: ExpressResponse, next: Next): Promise<void> {
    try {
      const answer = await failure(thrown, req.expressCtx.swatchCtx, settings)
      if (res.headersSent) throw new Error(`"${method.name}" failed after its response had begun.`, { cause: thrown })
      if (!bodies.get(req)?.sendEarly(answer)) res.json(answer)
    } catch (unsendable) {
      next(unsendable)
    }
  }

  /** Not by way of `next(thrown)`: Express 4 misses a rejection, and both versions go on after a falsy value. */
  const caught =
    (step: Step): Step =>
    async (req, res, next) => {
      try {
        await step(req, res, next)
      } catch (thrown) {
        await fail(thrown, req, res, next)
      }
    }

  const middleware = method.metadata.middleware.map((step) => (step.length === 4 ? step : caught(step)))
  return [caught(admit), ...middleware, caught(perform), fail]
}
