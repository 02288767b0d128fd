import type { Messages } from './table.js'

const count =
  (text: string, one: string, many: string) =>
  ({ limit }: Record<string, unknown>) =>
    `${text} ${limit} ${limit === 1 ? one : many}`

const bound = 'must be {comparison} {limit}'

/** The text of each keyword. Where Ajv has the keyword, its users will know the wording. */
export const english: Messages = {
  type: ({ type }) => `must be ${Array.isArray(type) ? type.join(' or ') : type}`,
  const: 'must be equal to constant',
  enum: 'must be equal to one of the allowed values',
  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  multipleOf: 'must be multiple of {multipleOf}',
  minLength: count('must NOT have fewer than', 'character', 'characters'),
  maxLength: count('must NOT have more than', 'character', 'characters'),
  pattern: 'must match pattern "{pattern}"',
  format: 'must match format "{format}"',
  minItems: count('must NOT have fewer than', 'item', 'items'),
  maxItems: count('must NOT have more than', 'item', 'items'),
  uniqueItems: 'must NOT have duplicate items (items ## {j} and {i} are identical)',
  contains: ({ minContains, maxContains }) =>
    `must contain at least ${minContains}${maxContains === undefined ? '' : ` and no more than ${maxContains}`} valid item(s)`,
  minProperties: count('must NOT have fewer than', 'property', 'properties'),
  maxProperties: count('must NOT have more than', 'property', 'properties'),
  required: "must have required property '{missingProperty}'",
  additionalProperties: 'must NOT have additional properties',
  propertyNames: 'property name must be valid',
  dependencies: 'must have property {missingProperty} when property {property} is present',
  anyOf: 'must match a schema in anyOf',
  oneOf: 'must match exactly one schema in oneOf',
  not: 'must NOT match the excluded schema',
  'false schema': 'must NOT be present',
  codec: '{reason}',
  safeInteger: 'is too large to be exact as a JSON number; send it as text, with the codec BigIntString',
  minByteLength: count('must NOT have fewer than', 'byte', 'bytes'),
  maxByteLength: count('must NOT have more than', 'byte', 'bytes'),
  unknownArgs: 'This method does not take {names}.',
  knownArgs: 'Its arguments are: {names}.',
  noArgs: 'It takes no arguments.',
  missingArgs: 'The call must also give: {names}.',
}
