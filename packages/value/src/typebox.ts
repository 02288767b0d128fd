import type { StaticDecode, StaticEncode, TSchema } from 'typebox'

declare module './static.js' {
  interface OtherSchemaTypes<S> {
    wire: S extends TSchema ? StaticEncode<S> : unknown
    decoded: S extends TSchema ? StaticDecode<S> : unknown
  }
}

export * from './index.js'
