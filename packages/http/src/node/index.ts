export { type FrameworkFacts, NodeConnection } from './node-connection.js'
export { type ServeOptions, type Serving, serve } from './serve.js'
export { toNode } from './to-node.js'
