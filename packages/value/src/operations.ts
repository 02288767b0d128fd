import { type Issue, localize } from '@methodbox/errors'
import { inputCheck, needsSecondCheck, parseMode } from './check/input-check.js'
import { quickCheck } from './check/quick-check.js'
import { explained, guarded } from './deep/depth.js'
import { equal } from './deep/equal.js'
import { faultsOf, findIssues } from './issues/find-issues.js'
import { gather } from './issues/listed.js'
import { refusalIssue, refusalsOf } from './issues/refusal-issues.js'
import { CLEAN, CONVERT, DECODE, DEFAULTS, ENCODE, ENCODE_SCALARS, type Mode, STRIP } from './reshape/mode.js'
import { Refusal } from './reshape/refusal.js'
import { reshape, reshaper } from './reshape/reshaper.js'
import type { Check, Reshape } from './tree/node.js'
import { Trait } from './tree/traits.js'
import type { Tree } from './tree/tree.js'
import { type IssueOptions, ValidationError } from './validation-error.js'

// The operations that put checking and reshaping together. Each is made once for a tree, and then only called.

export interface ParseOptions extends IssueOptions {
  /** Turn text into the schema's types first, as `convert` does. */
  convert?: boolean | undefined
}

/** Gives the outcome for a bad value, which is quicker than a throw. A codec's refusal is still thrown. */
export type OnInvalid = { onInvalid?: ((issues: Issue[]) => unknown) | undefined }

type Operation<Options> = (value: unknown, options?: Options) => unknown

export function checkOf(tree: Tree): Check {
  const check = tree.check(tree.root)
  // Ajv's second parameter is its own business: `rows.filter(check)` must not hand it an index.
  return tree.root.traits & Trait.recursion ? guarded(check) : (value) => check(value)
}

/** `check`, for values that are nearly always good. Ajv compiles nothing until the quick check has not accepted one. */
function hopefulCheckOf(tree: Tree): Check {
  const quick = quickCheck(tree.root)
  return quick ? (value) => quick(value) || tree.check(tree.root)(value) : checkOf(tree)
}

export function stepOf(tree: Tree, mode: Mode): Reshape {
  const shape = tree.shape()
  const inner = reshaper(shape, mode) ?? ((value) => value)
  const fill = mode.fills && shape.makeDefault
  const step: Reshape = fill ? (value) => inner(value === undefined ? fill() : value) : inner
  return tree.root.traits & Trait.recursion ? guarded(step) : step
}

export function* issuesOf(tree: Tree, value: unknown, { locale }: IssueOptions = {}): Generator<Issue> {
  try {
    for (const issue of findIssues(tree, tree.root, value))
      yield locale ? (localize([issue], locale)[0] as Issue) : issue
  } catch (error) {
    throw explained(error)
  }
}

/** What a decoder may refuse, or a JSON parser may have rounded. */
const REFUSABLE = Trait.codec | Trait.integer

/** The first issues of a value that is known to be bad. With a mode, what its codecs refuse is listed too. */
function firstIssues(tree: Tree, value: unknown, mode: Mode | undefined): Issue[] {
  const { root } = tree
  const found: Issue[] = []
  gather(found, root, () => faultsOf(tree, root, value))
  if (mode && root.traits & REFUSABLE) gather(found, root, () => refusalsOf(tree.shape(), mode, value, REFUSABLE))
  return found
}

export function invalid(tree: Tree, value: unknown, options: IssueOptions | undefined, mode?: Mode): ValidationError {
  return new ValidationError(firstIssues(tree, value, mode), { locale: options?.locale, stack: options?.stack })
}

/** Runs a step with codecs in it, and says where it was that one refused. */
function reporting(tree: Tree, mode: Mode): Operation<IssueOptions> {
  const step = stepOf(tree, mode)
  return (value, options) => {
    try {
      return step(value)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      throw new ValidationError(located(tree, mode, error, value), {
        locale: options?.locale,
        stack: options?.stack,
        cause: error.cause,
      })
    }
  }
}

function located(tree: Tree, mode: Mode, refusal: Refusal, given: unknown): Issue[] {
  const shape = tree.shape()
  const value = mode.fillsLate ? reshape(shape, DEFAULTS, given) : given
  const found: Issue[] = []
  gather(found, shape, () => refusalsOf(shape, mode, value))
  // A codec with a memory may not refuse a second time.
  return found.length > 0 ? found : [refusalIssue(refusal, shape, '')]
}

export function cleanOf(tree: Tree): Reshape {
  const clean = stepOf(tree, CLEAN)
  if (!(tree.root.traits & Trait.fragile)) return clean
  // With its keys gone, an invalid value may belong to another branch, which declares fewer still.
  return (given) => {
    let [value, cleaned] = [given, clean(given)]
    while (!equal(value, cleaned)) [value, cleaned] = [cleaned, clean(cleaned)]
    return cleaned
  }
}

export function decodeOf(tree: Tree): Operation<IssueOptions> {
  const check = hopefulCheckOf(tree)
  const decode = reporting(tree, DECODE)
  return (value, options) => {
    if (!check(value)) throw invalid(tree, value, options, DECODE)
    return decode(value, options)
  }
}

export function parseOf(tree: Tree): Operation<ParseOptions & OnInvalid> {
  const { root } = tree
  const accepts = inputCheck(tree)
  const check: Check = accepts ? (value) => tree.check(root)(value) : hopefulCheckOf(tree)
  const strip = needsSecondCheck(root) ? stepOf(tree, STRIP) : undefined
  const mode = parseMode(tree)
  const finish = reporting(tree, mode)
  let convert: Reshape | undefined
  let fill: Reshape | undefined
  const refuse: Operation<ParseOptions & OnInvalid> = (value, options) => {
    if (options?.onInvalid) return options.onInvalid(firstIssues(tree, value, mode))
    throw invalid(tree, value, options, mode)
  }
  return (given, options) => {
    if (options?.convert) convert ??= stepOf(tree, CONVERT)
    const input = options?.convert ? convert?.(given) : given
    if (accepts?.(input)) return finish(input, options)
    fill ??= stepOf(tree, DEFAULTS)
    const value = fill(input)
    if (!check(value)) return refuse(value, options)
    if (strip) {
      // Undeclared keys must not be all that makes items unique, or an object large enough.
      const stripped = strip(value)
      if (!check(stripped)) return refuse(stripped, options)
    }
    return finish(value, options)
  }
}

export function encodeOf(tree: Tree): Operation<IssueOptions> {
  const check = hopefulCheckOf(tree)
  let encode = reporting(tree, ENCODE)
  let withScalars: Operation<IssueOptions> | undefined
  return (value, options) => {
    let encoded = encode(value, options)
    if (check(encoded)) return encoded
    if (encode !== withScalars) {
      // Looking at every scalar would slow all results, so it begins with the first that has a Date or the like for one.
      withScalars ??= reporting(tree, ENCODE_SCALARS)
      encoded = withScalars(value, options)
      if (check(encoded)) {
        encode = withScalars
        return encoded
      }
    }
    throw invalid(tree, encoded, options)
  }
}
