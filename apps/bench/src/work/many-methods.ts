import { times } from './random.js'

/** Methods in plain JSON Schema. No two schemas are alike, so that nothing compiled can be shared. */
export function manyMethods(count: number) {
  return times(count, (index) => {
    const [text, amount] = [`text${index}`, `amount${index}`]
    const params = {
      type: 'object',
      properties: {
        [text]: { type: 'string', maxLength: 20 + index },
        [amount]: { type: 'integer', minimum: 0 },
        tags: { type: 'array', items: { type: 'string' } },
      },
      required: [text, amount],
      additionalProperties: false,
    }
    const result = {
      type: 'object',
      properties: { id: { type: 'integer' }, [text]: { type: 'string' } },
      required: ['id', text],
    }
    const valid = { [text]: 'hello', [amount]: index, tags: ['a'] }
    return {
      name: `method${index}`,
      params,
      result,
      handler: (given: unknown) => ({ id: index, [text]: (given as typeof valid)[text] }),
      valid,
      invalid: { ...valid, [amount]: -1 },
      expected: { id: index, [text]: 'hello' },
    }
  })
}

export type OneOfMany = ReturnType<typeof manyMethods>[number]
