import { Context, Exception, Method, Type } from './index.js'

export class DivideByZero extends Exception {
  constructor() {
    super(4000, 'Cannot divide by zero')
  }
}

class Authorize {
  async map(request) {
    if (!request.headers.authorization) throw new Exception('Who are you?', 401, { realm: 'sums' })
    return { user: request.headers.authorization, role: 'guest' }
  }
}

export const PAIR = { request: Type.Tuple([Type.Number(), Type.Number()]), response: Type.Number() }
export const ANY = { request: Type.Any(), response: Type.Any() }

export class Calculator {
  context = new Context([new Authorize(), { map: () => null }, { map: () => ({ role: 'admin' }) }])
  whoami = this.context.method(ANY, (context) => context)
  add = new Method([], { ...PAIR, description: 'Adds.' }, (_, [a, b]) => a + b)
  divide = new Method([], PAIR, async (_, [a, b]) => (b === 0 ? Promise.reject(new DivideByZero()) : a / b))
  crash = new Method([], ANY, () => Promise.reject(new RangeError('secret')))
}

export const call = (method, params = undefined, id = undefined) => ({ jsonrpc: '2.0', id, method, params })
