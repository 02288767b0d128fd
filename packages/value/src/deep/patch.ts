import { type Fields, setField } from '../fields.js'
import { pointerKeys } from '../pointer.js'
import { clone } from './clone.js'
import { type Edit, hasFields } from './diff.js'

type Container = Fields | unknown[]

/** A copy of the value with the edits applied. A bad edit throws. */
export function patch<Value = unknown>(value: Value, edits: readonly Edit[]): Value {
  let result: unknown = clone(value)
  for (const edit of checked(edits)) {
    if (edit.path === '') result = clone(edit.value)
    else apply(result, edit, () => {})
  }
  // The caller knows what its edits make.
  return result as Value
}

/** Applies the edits in place, and returns the value. A bad edit throws, and leaves the value as it was. */
export function mutate<Value>(value: Value, edits: readonly Edit[]): Value {
  const before = new Map<Container, Container>()
  const remember = (container: Container) => {
    if (!before.has(container)) before.set(container, Array.isArray(container) ? [...container] : { ...container })
  }
  try {
    for (const edit of checked(edits)) {
      if (edit.path !== '') apply(value, edit, remember)
      else if (isContainer(value) && isContainer(edit.value) && Array.isArray(value) === Array.isArray(edit.value)) {
        remember(value)
        refill(value, clone(edit.value))
      } else throw refusal(edit, 'the root cannot become another kind of value in place; use patch')
    }
  } catch (error) {
    for (const [container, content] of before) if (!Object.isFrozen(container)) refill(container, content)
    throw error
  }
  return value
}

const isContainer = (value: unknown): value is Container => Array.isArray(value) || hasFields(value)

const refusal = (edit: Edit, reason: string) =>
  new TypeError(`Cannot ${edit.type} at ${JSON.stringify(edit.path)}: ${reason}.`)

function checked(edits: readonly Edit[]): readonly Edit[] {
  for (const edit of edits) {
    if (!['insert', 'update', 'delete'].includes(edit?.type) || typeof edit.path !== 'string') {
      throw new TypeError('An edit needs a `path`, and a `type` of "insert", "update" or "delete".')
    }
    if (!/^(?:\/|$)/.test(edit.path) || /~(?![01])/.test(edit.path)) throw refusal(edit, 'that is not a JSON Pointer')
    if (edit.path === '' && edit.type !== 'update') throw refusal(edit, 'the root can only be updated')
    if (edit.type !== 'delete' && !Object.hasOwn(edit, 'value')) throw refusal(edit, 'the edit has no value')
  }
  return edits
}

function apply(root: unknown, edit: Edit, beforeChange: (container: Container) => void): void {
  const keys = pointerKeys(edit.path)
  const last = keys.pop() ?? ''
  let parent = root
  for (const key of keys) parent = isContainer(parent) && holds(parent, key) ? Reflect.get(parent, key) : undefined
  if (!isContainer(parent)) throw refusal(edit, 'no object or array leads there')
  if (edit.type !== 'insert' && !holds(parent, last)) throw refusal(edit, 'nothing is there')
  beforeChange(parent)
  if (!Array.isArray(parent)) {
    if (edit.type === 'delete') delete parent[last]
    else setField(parent, last, clone(edit.value))
  } else if (edit.type === 'delete') parent.splice(Number(last), 1)
  else if (edit.type === 'update') parent[Number(last)] = clone(edit.value)
  else if (last === '-' || last === String(parent.length)) parent.push(clone(edit.value))
  else if (holds(parent, last)) parent.splice(Number(last), 0, clone(edit.value))
  else throw refusal(edit, `the array has ${parent.length} items`)
}

function holds(container: Container, key: string): boolean {
  if (!Array.isArray(container)) return Object.hasOwn(container, key)
  return /^(?:0|[1-9]\d*)$/.test(key) && Number(key) < container.length
}

function refill(container: Container, content: Container): void {
  if (Array.isArray(container)) container.length = 0
  else for (const key of Object.keys(container)) Reflect.deleteProperty(container, key)
  for (const [key, field] of Object.entries(content)) setField(container as Fields, key, field)
}
