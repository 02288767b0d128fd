import type { IncomingMessage, ServerResponse } from 'node:http'
import { NodeConnection } from '@methodbox/http/node'
import { isRecord } from '../swatch/declaration.js'
import { swatchError } from '../swatch/signature.js'
import type { Settings } from './settings.js'

const JSON_TYPE = /^\s*application\/(?:[\w.+-]+\+)?json\s*(?:;|$)/i
const FORM_TYPE = /^\s*application\/x-www-form-urlencoded\s*(?:;|$)/i

/** The params of one POST: what a body parser has made of them, or else what the request holds. */
export class PostedBody {
  private refused: NodeConnection | undefined

  constructor(
    private readonly req: IncomingMessage,
    private readonly res: ServerResponse,
    private readonly settings: Settings,
  ) {}

  /** `parsed` is the host's `body`. Rejects in the shape of a swatch error. */
  async read(parsed: unknown): Promise<unknown> {
    const { req } = this
    const type = req.headers['content-type'] ?? ''
    const isJson = JSON_TYPE.test(type)
    // Deployed clients were written against the program's parser, so its limits and its grammar stand.
    if (parsed !== undefined && !(isJson && isLeftUnparsed(parsed, req))) return parsed
    // The usual parsers pass over any other type, and clients of methods without arguments rely on it.
    if (!isJson && !FORM_TYPE.test(type)) return {}
    const params = await this.receive(parsed, isJson)
    if (typeof params === 'object' && params !== null) return params
    throw swatchError('invalid_request', 'The body must be an object of arguments by name.')
  }

  private receive(parsed: unknown, isJson: boolean): Promise<unknown> {
    const { reader, verbs } = this.settings
    const connection = new NodeConnection(this.req, this.res, { body: parsed })
    const { request } = connection
    // Where GET is served any site can make a call anyway, so refusing its forms would only break clients.
    if (!isJson && !verbs.has('get') && reader.isForeign(request.headers)) {
      this.refused = connection
      throw swatchError('forbidden', 'A form from another site is taken only behind a form parser. Send JSON.')
    }
    const headers = { ...request.headers, origin: undefined, 'sec-fetch-site': undefined }
    return new Promise((resolve, reject) => {
      reader.readBody({ ...request, headers }, (refusal, { value = {} }) => {
        if (!refusal) return resolve(value)
        this.refused = connection
        reject(swatchError(refusal.code, refusal.message))
      })
    })
  }

  /** Sends the answer if a refused body is still arriving, when the host's own way could reset the connection. */
  sendEarly(answer: unknown): boolean {
    const { refused } = this
    if (!refused) return false
    const headers = { 'content-type': 'application/json; charset=utf-8' }
    const response = { status: 200, headers, body: JSON.stringify(answer) }
    if (refused.isPlain(response)) return false
    refused.send(response)
    return true
  }
}

/** A raw or text parser keeps JSON as it came, and a parser of other types leaves `{}` in its place. */
function isLeftUnparsed(parsed: unknown, req: IncomingMessage): boolean {
  if (typeof parsed === 'string' || parsed instanceof Uint8Array) return true
  return !req.readableEnded && isRecord(parsed) && Object.keys(parsed).length === 0
}
