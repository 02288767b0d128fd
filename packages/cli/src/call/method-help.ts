import { type Argument, type Signature, traitsOf } from '../describe/signature.js'
import { columns } from '../output.js'
import { typeText } from '../schema/type-text.js'
import type { KnownMethod } from '../source/description.js'

const LIMITS =
  'minimum exclusiveMinimum maximum exclusiveMaximum multipleOf minLength maxLength pattern minItems maxItems'.split(
    ' ',
  )

/** How to call a method, from its contract. */
export function methodHelp(target: string, name: string, method: KnownMethod, signature: Signature): string {
  const { set, args, form, isOpen, params } = signature
  const flags = args.filter(({ required }) => required).map(({ name }) => `--${name} <value>`)
  const takesMore = isOpen || flags.length < args.length
  const usage = form === 'object' ? [...flags, ...(takesMore ? ['[--name <value> …]'] : [])] : ['<value> …']
  const errors = method.errors.map(({ code, message, data }) => [
    code,
    data ? `${message}  Data: ${signature.typeOf(data, 2)}` : message,
  ])
  const traits = traitsOf(method)
  const paragraphs = [
    [['Usage: methodbox call', target, name, ...usage].join(' ')],
    [method.description ?? [], traits.length > 0 ? `(${traits.join(', ')})` : []].flat(),
    form === 'object'
      ? headed('Arguments:', columns(args.map((arg) => rowOf(signature, arg))))
      : [`Arguments by position: ${typeText(set, params, 3)}`],
    [`Result: ${signature.answerOf(method, 3)}`],
    headed('Errors:', columns(errors)),
  ]
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')
}

const headed = (heading: string, lines: string[]) => (lines.length > 0 ? [heading, ...lines] : [])

function rowOf({ set }: Signature, { name, required, place }: Argument): string[] {
  const facts = ['default', ...LIMITS].flatMap((keyword) => {
    const value = set.annotation(place, keyword)
    return value === undefined ? [] : `${keyword} ${JSON.stringify(value)}`
  })
  if (['json', 'header', 'help'].includes(name)) facts.push('give it after --')
  const description = String(set.annotation(place, 'description') ?? '').replace(/\s+/g, ' ')
  return [
    `--${name}`,
    typeText(set, place),
    `${description} (${[required ? 'required' : 'optional', ...facts].join(', ')})`.trim(),
  ]
}
