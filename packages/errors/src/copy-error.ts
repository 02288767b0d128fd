import { limitFrames, restoreFrames } from './frames.js'

const ORIGINAL = Symbol('original')

const hidden = (value: unknown) => ({ value, writable: true, configurable: true, enumerable: false })

/** A stack is put into words when it is first read, which for a refusal is hardly ever. */
const STACK_OF_ORIGINAL: PropertyDescriptor & ThisType<{ [ORIGINAL]: Error }> = {
  configurable: true,
  get() {
    return this[ORIGINAL].stack
  },
  set(stack) {
    Object.defineProperty(this, 'stack', hidden(stack))
  },
}

/** The error with another message. It is a real Error underneath, so that inspectors and loggers treat it as one. */
export function copyOf<E extends Error>(error: E, message: string): E {
  const limit = limitFrames(0)
  const copy: E = Reflect.construct(Error, [message], error.constructor)
  restoreFrames(limit)
  Object.assign(copy, error).message = message
  for (const key of Reflect.ownKeys(error)) {
    if (key === 'stack' || Object.hasOwn(copy, key)) continue
    Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(error, key) as PropertyDescriptor)
  }
  Object.defineProperty(copy, ORIGINAL, hidden(error))
  return Object.defineProperty(copy, 'stack', STACK_OF_ORIGINAL)
}
