// A model of COUNT methods of one KIND. Each has field names of its own, so that no two share their generated code.
import { env } from 'cloudflare:workers'
import { IsoDate } from '@methodbox/codec'
import { defineApi, method, Type } from '@methodbox/core'
import { toFetch } from '@methodbox/http'

const KINDS = {
  small: (id) => ({
    params: { [id]: Type.Integer(), note: Type.Optional(Type.String()) },
    result: Type.Object({ [id]: Type.Integer(), title: Type.String(), done: Type.Boolean() }),
  }),
  large(id) {
    const fields = () => ({
      [id]: Type.Integer(),
      email: Type.String({ format: 'email' }),
      due: Type.Optional(IsoDate),
      lines: Type.Optional(Type.Array(Type.Object({ [id]: Type.String(), count: Type.Integer({ minimum: 1 }) }))),
      payment: Type.Optional(
        Type.Union([
          Type.Object({ kind: Type.Literal('card'), [id]: Type.String() }),
          Type.Object({ kind: Type.Literal('invoice'), [id]: Type.Integer() }),
        ]),
      ),
    })
    return { params: fields(), result: Type.Object(fields()) }
  },
}

const methods = {}
for (let index = 0; index < env.COUNT; index++) {
  const id = `id${index}`
  methods[`m${index}`] = method({ ...KINDS[env.KIND](id), handler: (params) => ({ title: '', done: true, ...params }) })
}

export default { fetch: toFetch(defineApi(methods, { strict: true })) }
