import { _, type Code, Name } from '../code.js'
import { getField, setField } from '../fields.js'
import { generating } from '../generation.js'
import type { Reshape } from '../tree/node.js'

let programs = 0

/** One generated function of a value `v`. Ajv's `_` quotes every string put into it, so no schema can write code. */
export class Program {
  private readonly names = new Map<unknown, Name>()

  /** The name under which the code can use a function or a value of ours. */
  use(value: unknown): Name {
    const name = this.names.get(value) ?? new Name(`given${this.names.size}`)
    this.names.set(value, name)
    return name
  }

  /** A call of the step, or the bare argument if there is no step. */
  apply(step: Reshape | undefined, argument: Code): Code {
    return step ? _`${this.use(step)}(${argument})` : argument
  }

  read(key: string): Code {
    return key in Object.prototype ? _`${this.use(getField)}(v, ${key})` : _`v[${key}]`
  }

  write(key: string, value: Code): Code {
    return key === '__proto__' ? _`${this.use(setField)}(out, ${key}, ${value});` : _`out[${key}] = ${value};`
  }

  build(body: Code[]): Reshape {
    // The engine shares what it learns between functions of the same text; the number keeps each one's own.
    // The parentheses have it compiled at once, and not read a second time at its first call.
    const source = `"use strict"; return (function reshape${++programs}(v) {\n${body.join('\n')}\nreturn v })`
    return generating(() => new Function(...[...this.names.values()].map(String), source))(...this.names.keys())
  }
}
