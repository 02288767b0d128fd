import type { Context } from '../context.js'
import { type Scope, slip } from './scope.js'

// The ways in which a function's arguments look checked or guarded, and are not.

const TAKE_THE_CONTEXT =
  'The context is `this`, the second argument of a handler with `params`, or with `contracts` a parameter of type Context.'

/** Members of the context that a function has no reason to ask of its caller. */
const CONTEXT_KEYS = new Set(['headers', 'signal', 'requestId', 'logger', 'native', 'setHeader'])

export const isNamedAsContext = (name: string, isKey: boolean): boolean =>
  /^_?(?:ctx|context)$/.test(name) || (isKey && CONTEXT_KEYS.has(name))

export function slipOfContextName(name: string, scope: Scope): void {
  slip(
    scope,
    'unchecked_arg',
    `its argument "${name}" comes from the caller, and is not the context. ${TAKE_THE_CONTEXT}`,
  )
}

/** For an argument that is served unchecked, which only `strict` minds. */
export function refuseUnchecked(what: string, scope: Scope): void {
  if (!scope.reporter.isStrict) return
  const remedy =
    'Pass `contracts` from `methodbox generate`, with a type other than `any`; or give `params` or a `schema`.'
  slip(scope, 'unchecked_arg', `${what} has no schema, so any value would pass. ${remedy}`)
}

/** Only a call shows what `auth` and `use` add, so this is asked at each. */
export function watchForAddedKeys(names: readonly string[], scope: Scope): ((ctx: Context) => void) | undefined {
  // These two are the context's own properties from the start.
  const suspects = names.filter((name) => name !== 'method' && name !== 'headers')
  if (!scope.isGuarded || suspects.length === 0) return undefined
  return (ctx) => {
    for (const name of suspects) {
      if (!Object.hasOwn(ctx, name)) continue
      const problem = `its argument "${name}" comes from the caller, though \`auth\` or \`use\` adds one to the context.`
      slip(scope, 'unchecked_arg', `${problem} ${TAKE_THE_CONTEXT} If the caller is meant to give it, rename it.`)
    }
  }
}

/** A function whose context has a type with more in it, such as a user, is meant to stand behind what adds that. */
export function watchForNeededKeys(needs: readonly string[], scope: Scope): ((ctx: Context) => void) | undefined {
  if (needs.length === 0) return undefined
  return (ctx) => {
    for (const key of needs) {
      if (Reflect.get(ctx, key) !== undefined) continue
      const remedy = 'Put it behind the `auth`, `use` or `around` that does, or make that key optional.'
      slip(scope, 'invalid_method', `the type of its context has "${key}", which nothing has added. ${remedy}`)
    }
  }
}
