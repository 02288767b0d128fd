import type { IncomingMessage, ServerResponse } from 'node:http'
import { type EndpointRequest, type Limits, RequestReader } from '@methodbox/http'
import { NodeConnection } from '@methodbox/http/node'
import type { Static } from '@methodbox/value'
import type { AnyMethod, Contract } from './method.js'
import { MethodTable } from './method-table.js'
import { type ContextOf, mapContext } from './middleware.js'
import { refusalReply, replyTo } from './protocol.js'

/** What a service may be given besides its methods. */
export interface ServiceOptions {
  readonly limits?: Partial<Pick<Limits, 'bodyBytes' | 'depth' | 'bodyTimeoutMs' | 'batchSize'>> | undefined
}

type MethodName<Methods> = { [Name in keyof Methods]: Methods[Name] extends AnyMethod ? Name : never }[keyof Methods]
type Part<Given, Key extends keyof AnyMethod> = Extract<Given, AnyMethod>[Key]

const JSON_HEADERS = { 'content-type': 'application/json' }

/** The key of a service's methods, for `toApi`. */
export const TABLE = Symbol('methods')

/** Methods by name, served in ServiceBox's dialect of JSON-RPC. */
export class Service<Methods extends object = Record<string, AnyMethod>> {
  readonly [TABLE]: MethodTable
  readonly #reader: RequestReader

  constructor(methods: Methods, { limits }: ServiceOptions = {}) {
    this[TABLE] = new MethodTable(methods)
    this.#reader = new RequestReader({ limits })
  }

  /** Each method's contract, as plain JSON Schema. */
  get metadata(): Record<string, Contract> {
    const contracts = Array.from(this[TABLE].methods, ([name, { contract }]) => [name, contract])
    return JSON.parse(JSON.stringify(Object.fromEntries(contracts)))
  }

  /** Calls a method with the given context, in place of its middleware. The params are checked. */
  execute<Name extends MethodName<Methods>>(
    name: Name,
    context: ContextOf<Part<Methods[Name], 'middleware'>>,
    params: Static<Part<Methods[Name], 'contract'>['request']>,
  ): Promise<Static<Part<Methods[Name], 'contract'>['response']>>

  async execute(name: PropertyKey, context: unknown, params: unknown): Promise<unknown> {
    return this[TABLE].admit(String(name), params).execute(context, params)
  }

  /** Answers a request of Node or Express: GET with the metadata, and POST with the replies to its calls. */
  async request(req: IncomingMessage & { body?: unknown }, res: ServerResponse): Promise<void> {
    const { request, send } = new NodeConnection(req, res, { body: req.body })
    // An empty 200 is what lets a preflight pass, where the program has set CORS headers itself.
    if (req.method !== 'GET' && req.method !== 'POST') return send({ status: 200, headers: {} })
    const body = req.method === 'GET' ? JSON.stringify(this.metadata, null, 2) : await this.#reply(request, req)
    send({ status: 200, headers: JSON_HEADERS, body })
  }

  #reply(request: EndpointRequest, req: IncomingMessage): Promise<string> {
    const perform = async (name: string, params: unknown) => {
      const context = await mapContext(this[TABLE].admit(name, params).middleware, req)
      // Through `execute`, which a subclass may have wrapped.
      return Reflect.apply(this.execute, this, [name, context, params])
    }
    return new Promise((resolve) => {
      this.#reader.readBody(request, (refusal, { value }) => {
        resolve(refusal ? refusalReply(refusal) : replyTo(value, this.#reader.limits.batchSize, perform))
      })
    })
  }
}
