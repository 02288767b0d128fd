export { type ExpressMiddleware, toExpress } from './to-express.js'
