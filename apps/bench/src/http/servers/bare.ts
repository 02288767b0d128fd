import { createServer, type ServerResponse } from 'node:http'
import { add } from '../../work/sum.js'
import { areTerms } from './ajv-terms.js'

function reply(res: ServerResponse, status: number, value: unknown): void {
  const body = JSON.stringify(value)
  res.writeHead(status, { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) }).end(body)
}

function answer(res: ServerResponse, text: string): void {
  let terms: unknown
  try {
    terms = JSON.parse(text)
  } catch {
    return void reply(res, 400, { error: 'not JSON' })
  }
  if (areTerms(terms)) reply(res, 200, add(terms))
  else reply(res, 400, { errors: areTerms.errors })
}

/** The least that a checked call can do: it has no limits, and does not look at the content type. */
export const prepare = () => ({
  server: createServer((req, res) => {
    if (req.method !== 'POST' || req.url !== '/add') return reply(res, 404, { error: 'not found' })
    let text = ''
    req.setEncoding('utf8')
    req.on('data', (chunk) => {
      text += chunk
    })
    req.on('end', () => answer(res, text))
  }),
})
