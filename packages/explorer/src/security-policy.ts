/** The page's Content-Security-Policy. Whatever a document says, the browser then talks to these origins only. */
export function securityPolicy(url: string, origins: readonly string[]): string {
  if (!Array.isArray(origins)) throw new TypeError("explorer: `origins` must be a list, as ['https://example.com'].")
  const isElsewhere = URL.canParse(url) || url.startsWith('//')
  const others = [...(isElsewhere ? [url] : []), ...origins].map(originOf)
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    'img-src data:',
    ["connect-src 'self'", ...new Set(others)].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
  ].join('; ')
}

function originOf(url: string): string {
  const origin = URL.canParse(url) ? new URL(url).origin : ''
  // A URL's host may hold `;` and `*`, which mean something in a policy.
  if (/^https?:\/\/[\w.:[\]-]+$/.test(origin)) return origin
  throw new TypeError(`explorer: ${JSON.stringify(url)} is not an HTTP URL. Write it as "https://example.com".`)
}
