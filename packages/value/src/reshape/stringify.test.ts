import fc from 'fast-check'
import { expect, test } from 'vitest'
import { encode, inspect, Type } from '../index.js'

test('an encoded value is written exactly as JSON.stringify would write it', () => {
  const Inner = Type.Object({ text: Type.String(), none: Type.Optional(Type.Null()) })
  const schema = Type.Object({
    '"key"\n': Type.Number(),
    flag: Type.Optional(Type.Boolean()),
    inner: Type.Optional(Inner),
    list: Type.Array(Inner),
    free: Type.Optional(Type.Unknown()),
  })
  const text = fc.string({
    unit: fc.constantFrom('a', '"', '\\', '\n', '\0', '\x7f', 'é', '\u2028', '😀', '\ud83d', '\ude00'),
  })
  const inner = fc.record({ text, none: fc.constant(null) }, { requiredKeys: ['text'] })
  const fields = {
    '"key"\n': fc.double({ noNaN: true, noDefaultInfinity: true }),
    flag: fc.boolean(),
    inner,
    list: fc.array(inner),
    free: fc.oneof(
      fc.jsonValue(),
      fc.constantFrom(new Date(0), () => {}, { toJSON() {} }),
    ),
  }
  const inspection = inspect(schema)
  const same = fc.property(fc.record(fields, { requiredKeys: ['"key"\n', 'list'] }), (value) => {
    const encoded = encode(schema, value)
    expect(inspection.stringifyEncoded(encoded)).toBe(JSON.stringify(encoded))
  })
  fc.assert(same, { seed: 1, numRuns: 300 })
})
