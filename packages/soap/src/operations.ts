import type { JsonSchema, Model } from '@methodbox/core'
import { view } from '@methodbox/value'
import { claim, pascalName } from './names.js'
import { once } from './once.js'
import { type Layout, XmlTypes } from './xml-types.js'

/** What a method's metadata and its description have in common. */
interface Traits {
  readonly description?: string | undefined
  readonly yields?: JsonSchema | undefined
  readonly rawBody?: boolean | undefined
}

/** A method as SOAP has it. Its layouts are worked out when first asked for, so that a large model starts quickly. */
export interface Operation {
  readonly name: string
  readonly method: string
  readonly description: string | undefined
  /** With `isHeld`, the params are no object, and are the one member `params`. */
  readonly request: () => { readonly layout: Layout; readonly isHeld: boolean }
  /** It has the one member `result`, or none if there never is one. */
  readonly response: () => Layout
}

/** The element in a fault's detail. */
export const ERROR_ELEMENT = 'CallError'

export function operationsOf(
  methods: readonly (readonly [string, Traits])[],
  api: Pick<Model, 'describe' | 'warn'>,
): Operation[] {
  // Shared, so that a named schema is one type in all the methods that use it.
  const described = once(() => api.describe({ shared: true }))
  const types = new XmlTypes()
  const taken = new Set([ERROR_ELEMENT])
  return methods.flatMap(([method, traits]) => {
    const obstacle = obstacleOf(traits)
    if (obstacle) {
      api.warn?.(method, `it is left out of SOAP, since ${obstacle}.`)
      return []
    }
    const wanted = pascalName(method)
    const name = claim(taken, wanted, ['', 'Response'])
    if (name !== wanted) api.warn?.(method, `in SOAP it is ${name}, since ${wanted} is taken. Rename one of the two.`)
    const request = once(() => requestOf(described()[method]?.params ?? {}, types))
    const response = once(() => responseOf(described()[method]?.result ?? {}, types))
    return [{ name, method, description: traits.description, request, response }]
  })
}

function obstacleOf({ yields, rawBody }: Traits): string | undefined {
  if (yields) return 'it is a stream, and an operation has one response'
  return rawBody ? 'it needs the raw body of a plain HTTP request' : undefined
}

function requestOf(params: JsonSchema, types: XmlTypes) {
  const views = [view(params)]
  const { type } = types.slotOf(views)
  if (type.kind === 'struct') return { layout: type.layout(), isHeld: false }
  return { layout: types.layoutOf([{ key: 'params', views, isRequired: !views[0]?.isAny }]), isHeld: true }
}

/** A schema has null where there may be no result. */
function responseOf(result: JsonSchema, types: XmlTypes): Layout {
  const seen = view(result)
  const nulls = seen.branches.filter(({ type }) => type === 'null').length
  return types.layoutOf(
    nulls === seen.branches.length ? [] : [{ key: 'result', views: [seen], isRequired: nulls === 0 }],
  )
}
