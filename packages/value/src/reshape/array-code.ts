import { _, type Code, joined, nil } from '../code.js'
import type { Shape } from '../tree/shape.js'
import type { Mode } from './mode.js'
import type { StepFor } from './object-code.js'
import type { Program } from './program.js'

/** The same array if no item changes, else a copy. */
export function arrayCode(program: Program, shape: Shape, mode: Mode, stepFor: StepFor): Code {
  if (!shape.admits('array')) return nil
  const store = (index: Code | number) =>
    _`if (item !== v[${index}]) { if (out === v) out = v.slice(); out[${index}] = item }`
  const statements: Code[] = []
  const { prefixLength } = shape
  for (let index = 0; index < prefixLength; index++) {
    const step = stepFor(shape.item(index))
    const fill = mode.fills && shape.item(index).makeDefault
    if (!step && !fill) continue
    // A default is added only at the very end, so that no hole is left before it.
    const reached = fill ? _`out.length >= ${index}` : _`v.length > ${index}`
    const given = fill ? _`v[${index}] === undefined ? ${program.use(fill)}() : v[${index}]` : _`v[${index}]`
    statements.push(_`if (${reached}) { const item = ${program.apply(step, given)}; ${store(index)} }`)
  }
  const step = stepFor(shape.item(prefixLength))
  if (step) {
    const body = _`const item = ${program.apply(step, _`v[i]`)}; ${store(_`i`)}`
    statements.push(_`for (let i = ${prefixLength}; i < v.length; i++) { ${body} }`)
  }
  return statements.length > 0 ? _`if (Array.isArray(v)) {\nlet out = v;\n${joined(statements)}\nv = out\n}` : nil
}
