import { CallError, type Context, defineApi, method } from '@methodbox/core'
import { Balance, deposit, findUser } from './accounts.js'
import { Order, placeOrder, Receipt } from './order.js'
import { add, Sum, Terms } from './sum.js'

async function session(ctx: Context) {
  const user = await findUser(ctx.headers.authorization)
  if (!user) throw new CallError('unauthorized')
  return { user }
}

export const methods = {
  add: method({ params: Terms, result: Sum, noAuth: true, handler: add }),
  order: method({ params: Order, result: Receipt, noAuth: true, handler: placeOrder }),
  deposit: method({
    params: Terms,
    result: Balance,
    use: [session],
    handler: async (terms, { user }) => await deposit(user, terms),
  }),
}

export const options = { auth: session }

/** The model behind every host and protocol, with contracts on both sides and every default left as it is. */
export const api = defineApi(methods, options)
