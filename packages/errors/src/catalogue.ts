/** How a code shows on each protocol, and its English message. */
interface CatalogueEntry {
  readonly status: number
  readonly rpcCode: number
  readonly message: string
}

const entry = (status: number, rpcCode: number, message: string): CatalogueEntry => ({ status, rpcCode, message })

/** The codes that Methodbox itself knows. */
export const catalogue = {
  parse_error: entry(400, -32700, 'The request could not be read.'),
  invalid_request: entry(400, -32600, 'The request is not valid.'),
  method_not_found: entry(404, -32601, 'There is no such method.'),
  invalid_arg_name: entry(400, -32602, 'An argument is unknown.'),
  missing_arg: entry(400, -32602, 'A required argument is missing.'),
  invalid_arg: entry(400, -32602, 'An argument is not valid.'),
  unauthorized: entry(401, -32001, 'Authentication is required.'),
  forbidden: entry(403, -32003, 'This is not permitted.'),
  not_found: entry(404, -32004, 'Nothing was found.'),
  method_not_allowed: entry(405, -32600, 'This HTTP verb is not allowed.'),
  payload_too_large: entry(413, -32600, 'The request is too large.'),
  unsupported_media_type: entry(415, -32600, 'This kind of body is not supported.'),
  too_many_requests: entry(429, -32029, 'There have been too many calls. Try again later.'),
  timeout: entry(504, -32008, 'The call took too long.'),
  unavailable: entry(503, -32009, 'The service is unavailable.'),
  cancelled: entry(499, -32800, 'The call was cancelled.'),
  internal_error: entry(500, -32603, 'An internal error occurred.'),
} as const

/** A code in the catalogue. */
export type ErrorCode = keyof typeof catalogue

/** The catalogue's entry for a code, or the defaults for an application's own. */
export function entryFor(code: string): CatalogueEntry {
  return Object.hasOwn(catalogue, code) ? catalogue[code as ErrorCode] : entry(400, -32000, code)
}
