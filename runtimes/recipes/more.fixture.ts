import { FileOf } from '@methodbox/codec'
import { method, Type } from '@methodbox/core'

let open = 0

export const more = {
  mirror: method({ params: { file: FileOf() }, result: FileOf(), handler: ({ file }) => file }),
  remove: method({
    route: 'DELETE /notes/{id}',
    params: { id: Type.String() },
    handler({ id }, { setHeader }) {
      setHeader('set-cookie', ['a=1', 'b=2'])
      return id
    },
  }),
  soon: async () => 1,
  hang: method({ timeoutMs: 20, handler: () => new Promise<void>(() => {}) }),
  count: method({
    params: { to: Type.Integer() },
    yields: Type.Integer(),
    async *handler({ to }) {
      open++
      try {
        for (let item = 1; item <= to; item++) {
          yield item
          await new Promise((resolve) => setTimeout(resolve, 10))
        }
      } finally {
        open--
      }
    },
  }),
  openStreams: () => open,
}
