import type { Decoded, Schema, Wire } from '@methodbox/value'
import type { MaybePromise } from './context.js'
import { isRecord } from './declare/check-options.js'
import { DeclarationError } from './declare/declaration-error.js'
import { readParameters } from './declare/param-names.js'
import type { AnyFunction, MethodDefinition } from './inference.js'
import type { Declaration } from './options.js'

interface FunctionSchema {
  readonly parameters: readonly Schema[]
}

type ReturnsOf<Fn> = Fn extends { returns: infer Returns }
  ? Returns
  : Fn extends { returnType: infer Returns }
    ? Returns
    : never

/** `Type.AsyncIterator` makes a stream. */
type Streamed<Returns> = Returns extends { type: 'AsyncIterator'; items: infer Item } ? Item : never

/** The object that a schema of functions asks for. */
type Implementation<Functions> = {
  [Name in keyof Functions]: (
    ...args: Parameters<Extract<Decoded<Functions[Name]>, AnyFunction>> extends infer Args extends unknown[]
      ? {
          [Index in keyof Args]: Functions[Name] extends { parameters: { [Key in Index]: infer S } }
            ? Decoded<S>
            : Args[Index]
        }
      : never
  ) => [Streamed<ReturnsOf<Functions[Name]>>] extends [never]
    ? MaybePromise<Awaited<Decoded<ReturnsOf<Functions[Name]>>>>
    : AsyncIterable<Decoded<Streamed<ReturnsOf<Functions[Name]>>>>
}

type Implemented<Functions> = {
  [Name in keyof Functions]: Wire<Functions[Name]> extends (...args: infer Args) => unknown
    ? MethodDefinition<
        Readonly<Args> | Readonly<Record<string, unknown>> | ([] extends Args ? undefined : never),
        Awaited<Wire<ReturnsOf<Functions[Name]>>>,
        Wire<Streamed<ReturnsOf<Functions[Name]>>>,
        never
      >
    : never
}

/** The methods for a `Type.Object` of `Type.Function`s and an object that implements it. `this` stays the object. */
export function implement<Functions extends Record<string, FunctionSchema>>(
  schema: { readonly properties: Functions },
  object: NoInfer<Implementation<Functions>>,
): Implemented<Functions> {
  if (!isRecord(schema?.properties)) {
    throw new DeclarationError('invalid_schema', undefined, '`implement` needs a Type.Object of Type.Functions.')
  }
  const methods = Object.entries(schema.properties).map(([name, fn]) => [name, declarationOf(name, Object(fn), object)])
  return Object.fromEntries(methods)
}

function declarationOf(name: string, schema: Record<string, unknown>, object: object): Declaration {
  const { parameters, description } = schema
  if (!Array.isArray(parameters)) {
    throw new DeclarationError('invalid_schema', name, 'its schema is not a function. Use Type.Function.')
  }
  const fn: unknown = Reflect.get(object, name)
  if (typeof fn !== 'function' || fn === Reflect.get(Object.prototype, name)) {
    throw new DeclarationError('invalid_method', name, 'the object does not implement it. Add a function of that name.')
  }
  // An implementation may leave out parameters that it has no use for.
  const source = readParameters(fn as AnyFunction)?.parameters
  let returns = Object(schema.returns ?? schema.returnType)
  if (/^promise$/i.test(returns.type)) returns = returns.item
  return {
    description: typeof description === 'string' ? description : undefined,
    args: parameters.map((parameter, index) => ({
      name: source?.[index]?.name ?? `arg${index + 1}`,
      schema: parameter,
    })),
    ...(/^(?:async)?iterator$/i.test(returns.type)
      ? { yields: returns.items ?? returns.iteratorItems }
      : { result: returns }),
    handler: (...args) => Reflect.apply(fn, object, args),
  }
}
