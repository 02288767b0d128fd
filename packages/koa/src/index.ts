export { type KoaContext, toKoa } from './to-koa.js'
