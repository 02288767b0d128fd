/** Runs the work as Cloudflare's runtime does once it has started: `new Function` throws. */
export function barred(work) {
  const original = globalThis.Function
  const restore = () => {
    globalThis.Function = original
  }
  globalThis.Function = new Proxy(original, {
    construct() {
      throw new EvalError('Code generation from strings disallowed for this context')
    },
  })
  try {
    const result = work()
    if (result instanceof Promise) return result.finally(restore)
    restore()
    return result
  } catch (error) {
    restore()
    throw error
  }
}
