export { type ServedStream, type StreamOptions, serveStream } from './serve-stream.js'
export { type AttachedWebSocket, attachWebSocket, type WebSocketOptions } from './web-socket.js'
