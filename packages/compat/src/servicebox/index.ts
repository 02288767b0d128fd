export { type Static, type TSchema, Type } from '@methodbox/value'
export {
  Exception,
  InternalErrorException,
  InvalidParamsException,
  InvalidRequestException,
  MethodNotFoundException,
  ParseException,
} from './exception.js'
export { Context, type Contract, Method } from './method.js'
export type { Middleware } from './middleware.js'
export { Service, type ServiceOptions } from './service.js'
