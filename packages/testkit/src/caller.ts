import { Agent, type ClientRequest, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http'
import type { Patience } from './patience.js'

/** A header that is undefined is not sent. */
export type SentHeaders = Readonly<Record<string, string | undefined>>

export interface Reply {
  readonly status: number
  readonly headers: IncomingHttpHeaders
  readonly text: string
}

/** A request that is under way, with its body still to be written. */
export interface OpenRequest {
  readonly request: ClientRequest
  /** The response, as soon as its headers are in. */
  response(): Promise<IncomingMessage>
  reply(): Promise<Reply>
}

export const JSON_TYPE = { 'content-type': 'application/json' }
export const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' }

const newAgent = () => new Agent({ keepAlive: true, noDelay: true })

/** Talks to a host over real sockets. Unlike `fetch`, it sends exactly the target, headers and bytes that it is given. */
export class Caller {
  readonly origin: string
  /** The path that the host has mounted the endpoint at. */
  readonly prefix: string
  private agent = newAgent()

  constructor(
    url: string,
    readonly patience: Patience,
  ) {
    const { origin, pathname } = new URL(url)
    this.origin = origin
    this.prefix = pathname.replace(/\/$/, '')
  }

  open(verb: string, target: string, given: SentHeaders = {}): OpenRequest {
    const headers = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
    const sent = request(this.origin, { method: verb, path: this.prefix + target, headers, agent: this.agent })
    const arrival = new Promise<IncomingMessage>((resolve, reject) => sent.on('response', resolve).on('error', reject))
    // A check that leaves on purpose never looks at it.
    arrival.catch(() => {})
    const asked = `${verb} ${target.slice(0, 80)}`
    const response = () => this.patience.wait(`the response to ${asked}`, arrival)
    const reply = async () => {
      const message = await response()
      const chunks = await this.patience.wait(`the end of the response to ${asked}`, message.toArray())
      return { status: message.statusCode ?? 0, headers: message.headers, text: Buffer.concat(chunks).toString() }
    }
    return { request: sent, response, reply }
  }

  send(verb: string, target: string, headers?: SentHeaders, body?: string | Uint8Array): Promise<Reply> {
    const { request, reply } = this.open(verb, target, headers)
    // As bytes, or Node would write the headers in the body's encoding.
    request.end(typeof body === 'string' ? Buffer.from(body) : body)
    return reply()
  }

  get(target: string, headers?: SentHeaders): Promise<Reply> {
    return this.send('GET', target, headers)
  }

  /** As JSON, unless the headers say otherwise. */
  post(target: string, body?: string | Uint8Array, headers?: SentHeaders): Promise<Reply> {
    return this.send('POST', target, { ...JSON_TYPE, ...headers }, body)
  }

  /** Drops every connection. */
  leave(): void {
    this.agent.destroy()
    this.agent = newAgent()
  }
}
