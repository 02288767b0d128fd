import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Endpoint, EndpointRequest, EndpointResponse } from '@methodbox/http'

const FOLDER = new URL('../dist/web/', import.meta.url)

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

/** Only our own files and our own API: no inline script or style, no `eval`, and no frame around the page. */
const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

/** Serves what `scripts/build-web.mjs` has built, from memory. */
export function webApp(): Endpoint {
  const files = new Map(readdirSync(FOLDER).map((name) => [name === 'index.html' ? '/' : `/${name}`, load(name)]))
  return {
    handle(request, respond) {
      const file = files.get(request.path)
      if (!file || (request.verb !== 'GET' && request.verb !== 'HEAD')) return false
      respond(answer(file, request))
      return true
    },
  }
}

function load(name: string) {
  const body = readFileSync(new URL(name, FOLDER))
  const headers = {
    'content-type': TYPES[extname(name)] ?? 'application/octet-stream',
    // Every other file has its content's hash in its name.
    'cache-control': name === 'index.html' ? 'no-cache' : 'public, max-age=31536000, immutable',
    etag: `W/"${createHash('sha256').update(body).digest('base64url').slice(0, 16)}"`,
    vary: 'Accept-Encoding',
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'same-origin',
  }
  return { headers, body, gzipped: gzipSync(body) }
}

function answer({ headers, body, gzipped }: ReturnType<typeof load>, request: EndpointRequest): EndpointResponse {
  if (request.headers['if-none-match']?.includes(headers.etag)) return { status: 304, headers }
  const takesGzip = /\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/i.test(request.headers['accept-encoding'] ?? '')
  return takesGzip && gzipped.length < body.length
    ? { status: 200, headers: { ...headers, 'content-encoding': 'gzip' }, body: gzipped }
    : { status: 200, headers, body }
}
