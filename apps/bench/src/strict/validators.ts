import type { Shape } from './shape.js'

/** One library's way of doing each operation. */
export interface Validator {
  check(value: unknown): boolean
  assert(value: unknown): void
  issues(value: unknown): readonly unknown[]
}

export type Operation = keyof Validator

async function withAjv(schema: object, options: { allErrors: boolean; discriminator?: boolean }): Promise<Validator> {
  const { Ajv, ValidationError } = await import('ajv')
  const validate = new Ajv(options).compile(schema)
  const none: unknown[] = []
  return {
    check: (value) => validate(value),
    assert(value) {
      if (!validate(value)) throw new ValidationError(validate.errors ?? [])
    },
    issues: (value) => (validate(value) ? none : (validate.errors ?? none)),
  }
}

/** Each loads its library only when it is chosen, which shortens the start of hundreds of processes. */
export const validators = {
  async Methodbox({ schema }) {
    const compiled: Omit<Validator, 'issues'> & { issues(value: unknown): Iterable<unknown> } = (
      await import('@methodbox/value')
    ).compile(schema)
    return {
      check: (value) => compiled.check(value),
      assert: (value) => compiled.assert(value),
      issues: (value) => [...compiled.issues(value)],
    }
  },

  Ajv: ({ schema }, operation) => withAjv(schema, { allErrors: operation === 'issues' }),

  'Ajv with discriminator': ({ schema, discriminated = schema }, operation) =>
    withAjv(discriminated, { allErrors: operation === 'issues', discriminator: true }),

  async TypeCompiler({ schema }) {
    const { TypeCompiler } = await import('@sinclair/typebox/compiler')
    const { AssertError } = await import('@sinclair/typebox/value')
    const compiled = TypeCompiler.Compile(schema)
    return {
      check: (value) => compiled.Check(value),
      assert(value) {
        if (!compiled.Check(value)) throw new AssertError(compiled.Errors(value))
      },
      issues: (value) => (compiled.Check(value) ? [] : [...compiled.Errors(value)]),
    }
  },

  async "TypeBox's Errors"({ schema }) {
    const { Value } = await import('@sinclair/typebox/value')
    return {
      check: (value) => Value.Check(schema, value),
      assert: (value) => Value.Assert(schema, value),
      issues: (value) => [...Value.Errors(schema, value)],
    }
  },
} satisfies Record<string, (shape: Shape, operation: Operation) => Promise<Validator>>

export type ValidatorName = keyof typeof validators
