export type {
  BodySink,
  Connection,
  Endpoint,
  EndpointRequest,
  EndpointResponse,
  ParsedBody,
  Respond,
} from './endpoint.js'
export { type HttpOptions, httpRoutes } from './http-routes.js'
export type { Limits } from './limits.js'
export { mount, type Servable, toEndpoint } from './mount.js'
export { type OpenApiDocument, type OpenApiOptions, openApi } from './openapi/openapi.js'
export type { CorsOptions } from './origins.js'
export type { Payload } from './read/body-parser.js'
export { decodeText } from './read/decode-text.js'
export { exceedsDepth } from './read/depth.js'
export { type ReaderOptions, RequestReader } from './read/request-reader.js'
export { jsonResponse, problemResponse, refusalResponse } from './response.js'
export { type DescribeOption, type ServedDocument, serveDocument } from './served-document.js'
export { toFetch } from './to-fetch.js'
