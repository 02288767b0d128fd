export { type JsonRpc, type JsonRpcOptions, jsonRpc } from './json-rpc.js'
export { type OpenRpcDocument, type OpenRpcOptions, openRpc } from './openrpc.js'
export type { Channel, Session } from './session.js'
