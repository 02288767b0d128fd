import type { Issue } from '@methodbox/errors'
import { pointerKeys } from './pointer.js'
import { ValidationError } from './validation-error.js'

/** Version 1 of the Standard Schema interface. */
export interface StandardProps<Input, Output> {
  readonly version: 1
  readonly vendor: string
  readonly types?: { readonly input: Input; readonly output: Output } | undefined
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string; readonly path: readonly (string | number)[] }[] }
}

export function standardProps<Input, Output>(parse: (value: unknown) => Output): StandardProps<Input, Output> {
  return {
    version: 1,
    vendor: 'methodbox',
    validate(value) {
      try {
        return { value: parse(value) }
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error
        return { issues: error.issues.map((issue) => ({ message: issue.message, path: pathOf(issue, value) })) }
      }
    },
  }
}

/** A form shows an issue beside its field, so a missing key is part of the path. */
function pathOf({ instancePath, params }: Issue, value: unknown): (string | number)[] {
  let parent = value
  const path = pointerKeys(instancePath).map((key) => {
    const step = Array.isArray(parent) ? Number(key) : key
    parent = Object(parent)[key]
    return step
  })
  return typeof params.missingProperty === 'string' ? [...path, params.missingProperty] : path
}
