/** What the page itself reads of an OpenAPI document. */
export interface OpenApi {
  openapi: string
  info?: { title?: string }
  servers?: { url: string }[]
  paths?: Record<string, Record<string, { summary?: string; description?: string }>>
  components?: { securitySchemes?: Record<string, { scheme?: string }> }
}

export type Loaded = { document: OpenApi } | { problem: string; wantsToken?: boolean }

/** Fetches the document, or says in words for the reader why it could not. */
export async function loadDocument(url: URL, headers: Readonly<Record<string, string>>): Promise<Loaded> {
  const response = await fetch(url, { headers }).catch(() => undefined)
  if (!response) return { problem: `${url} could not be reached. On another origin, it needs the option cors.` }
  if (response.status === 401 || response.status === 403) {
    const problem =
      Object.keys(headers).length > 0
        ? 'That token was not accepted. Enter another one above.'
        : 'This service shows its methods only to those with a token. Enter yours above.'
    return { problem, wantsToken: true }
  }
  if (!response.ok) return { problem: `${url} answered with status ${response.status}, not with a document.` }
  const document: OpenApi | undefined = await response.json().catch(() => undefined)
  if (typeof document?.openapi !== 'string') return { problem: `${url} is not an OpenAPI document in JSON.` }
  // A server's URL is relative to the document, but the viewer would take it as relative to the page.
  const servers = (document.servers ?? [{ url: '/' }]).map((server) =>
    server.url.includes('{') ? server : { ...server, url: new URL(server.url, url).href.replace(/\/$/, '') },
  )
  return { document: { ...document, servers } }
}
