import { makeOrder, withBadLine } from '../work/order.js'
import type { Request } from '../work/send.js'
import { type Caller, expectFault, type Fault, type Kind, type Kinds, requestOf, termsOf } from './caller.js'

function failing(weight: number, fault: Fault, makeRequest: (caller: Caller) => Request): Kind {
  return { weight, make: (caller) => expectFault(caller, makeRequest(caller), fault) }
}

const named = (method: string) => (caller: Caller) => requestOf(caller, method, { name: caller.name })
const sum = (caller: Caller) => requestOf(caller, 'add', termsOf(caller))

const DEEP = JSON.parse('['.repeat(200) + ']'.repeat(200))
const HUGE = 'x'.repeat(1_100_000)

export const badCalls: Kinds = {
  invalid: failing(70, ['invalid_arg', 400, -32602], (caller) =>
    requestOf(caller, 'order', withBadLine(makeOrder(caller.random, 3))),
  ),
  missing: failing(30, ['missing_arg', 400, -32602], (caller) => requestOf(caller, 'add', { a: 1 })),
  misnamed: failing(30, ['invalid_arg_name', 400, -32602], (caller) =>
    requestOf(caller, 'add', { ...termsOf(caller), [caller.name]: 1 }),
  ),
  unknown: failing(30, ['method_not_found', 404, -32601], (caller) => requestOf(caller, caller.name, {})),
  unauthorized: failing(30, ['unauthorized', 401, -32001], (caller) => requestOf(caller, 'deposit', termsOf(caller))),
  malformed: failing(30, ['parse_error', 400, -32700], (caller) => {
    const { path, body } = sum(caller)
    return { path, body: body.slice(0, -3) }
  }),
  mistyped: failing(20, ['unsupported_media_type', 415, -32600], (caller) => ({
    ...sum(caller),
    headers: { 'content-type': `text/${caller.name}` },
  })),
  deep: failing(19, ['invalid_request', 400, -32600], (caller) => requestOf(caller, 'add', { a: DEEP })),
  huge: failing(1, ['payload_too_large', 413, -32600], (caller) => requestOf(caller, 'add', { a: HUGE })),
  crash: failing(30, ['internal_error', 500, -32603], named('crash')),
  hang: failing(10, ['timeout', 504, -32008], named('hang')),
  declared: {
    weight: 30,
    make: (caller) => expectFault(caller, named('reserve')(caller), ['name_taken', 409, 4009], { name: caller.name }),
  },
}
