import type { ApiOptions, MethodDefinition } from '@methodbox/core'

/** The options of `defineApi`, and what stands in for the parts of an old model that cannot be carried over. */
export interface ToApiOptions extends Omit<ApiOptions, 'auth'> {
  /**
   * Takes the place of an `authAdapter`: it gets the Methodbox context, and in a swatch handler its result is
   * `this.auth`. `false` says that the methods are meant to be open.
   */
  readonly auth?: ApiOptions['auth'] | false
  /** Methods as `defineApi` takes them. Each replaces the old method of its name, or is added. */
  readonly methods?: Readonly<Record<string, MethodDefinition | ((...args: never[]) => unknown)>> | undefined
}
