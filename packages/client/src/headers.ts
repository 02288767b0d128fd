type HeaderFields = Readonly<Record<string, string>> | Headers

/** Headers, or a function that is asked for them each time, such as one that renews a token. */
export type HeadersOption = HeaderFields | (() => HeaderFields | Promise<HeaderFields>)

/** With lower-case names. */
export async function readHeaders(headers: HeadersOption | undefined): Promise<Record<string, string>> {
  return Object.fromEntries(new Headers(typeof headers === 'function' ? await headers() : headers))
}
