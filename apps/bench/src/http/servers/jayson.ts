import jayson from 'jayson'
import { add } from '../../work/sum.js'
import { areTerms } from './ajv-terms.js'

/** With callbacks, which are quicker than `jayson/promise`. */
export function prepare() {
  const rpc = new jayson.Server({
    add(params: unknown, done: jayson.JSONRPCCallbackTypePlain) {
      if (areTerms(params)) done(null, add(params))
      else done({ code: -32602, message: 'Invalid params', data: { errors: areTerms.errors } })
    },
  })
  return { server: rpc.http() }
}
