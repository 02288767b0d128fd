import { type Compiled, compile } from '@methodbox/value'
import { InvalidParamsException, MethodNotFoundException } from './exception.js'
import { type AnyMethod, Method } from './method.js'
import { listIssues } from './protocol.js'

/** The methods of one service, each with the check of its params. */
export class MethodTable {
  readonly methods: ReadonlyMap<string, AnyMethod>
  private readonly checks = new Map<AnyMethod, Compiled>()

  constructor(given: object) {
    // A service may be made from a class instance, whose other fields are not methods.
    this.methods = new Map(Object.entries(given).filter(([, value]) => value instanceof Method))
    for (const [name, method] of this.methods) {
      try {
        this.checks.set(method, compile(method.contract.request))
      } catch (cause) {
        throw new TypeError(`Method ${JSON.stringify(name)}: in request: ${(cause as Error).message}`, { cause })
      }
    }
  }

  /** The method, if there is one of that name and the params fit it. Otherwise it throws the exception. */
  admit(name: string, params: unknown): AnyMethod {
    const method = this.methods.get(name)
    const compiled = method && this.checks.get(method)
    if (!compiled) throw new MethodNotFoundException({ method: name })
    if (!compiled.check(params)) throw new InvalidParamsException(listIssues(compiled, params))
    return method
  }
}
