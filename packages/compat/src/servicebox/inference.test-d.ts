import type { IncomingMessage } from 'node:http'
import { expectTypeOf } from 'vitest'
import { Context, Exception, Method, type Middleware, Service, type Static, Type } from './index.js'

class Authorize {
  async map(request: IncomingMessage) {
    return { user: request.headers.authorization ?? '', level: 'guest' }
  }
}
class Audit {
  map() {
    return null
  }
}
class Rank implements Middleware<{ level: number }> {
  map() {
    return { level: 1 }
  }
}

const Pair = Type.Tuple([Type.Number(), Type.Number()])
const contract = { request: Pair, response: Type.Number() }
expectTypeOf<Static<typeof Pair>>().toEqualTypeOf<[number, number]>()

const add = new Method([new Authorize(), new Audit(), new Rank()], contract, (context, request) => {
  expectTypeOf(context.user).toEqualTypeOf<string>()
  expectTypeOf(context.level).toEqualTypeOf<number>()
  expectTypeOf(request).toEqualTypeOf<[number, number]>()
  // @ts-expect-error: no middleware adds this
  return context.tenant
})

// @ts-expect-error: the result must fit the response
new Method([], contract, () => 'three')
// @ts-expect-error: so must a promised one
new Context([]).method(contract, async () => 'three')
// @ts-expect-error: middleware needs `map`
new Method([{}], contract, () => 3)

new Method([{ map: (request) => ({ url: request.url }) }, { map() {} }], contract, ({ url }) => {
  expectTypeOf(url).toEqualTypeOf<string | undefined>()
  return 3
})

const declaredApart = [new Authorize(), new Audit()]
new Method(declaredApart, contract, ({ user }) => expectTypeOf(user).toEqualTypeOf<string>() && 3)

const annotated: Middleware<{ id: number }> = { map: () => null }
new Method([annotated], contract, ({ id }) => expectTypeOf(id).toEqualTypeOf<number>() && 3)

const context = new Context([new Authorize()])
const greet = context.method(
  { request: Type.Object({ name: Type.String() }), response: Type.Object({ kind: Type.Literal('greeting') }) },
  async ({ user }, { name }) => {
    expectTypeOf([user, name]).toEqualTypeOf<string[]>()
    return { kind: 'greeting' as const }
  },
)

const service = new Service({ add, greet, context, plain: new Method([], contract, (_, [a, b]) => a + b) })
expectTypeOf(service.execute('add', { user: 'ada', level: 1 }, [1, 2])).toEqualTypeOf<Promise<number>>()
expectTypeOf(service.execute('plain', {}, [1, 2])).toEqualTypeOf<Promise<number>>()
expectTypeOf(service.execute('greet', { user: '', level: '' }, { name: '' })).resolves.toEqualTypeOf<{
  kind: 'greeting'
}>()
// @ts-expect-error: there is no such method
service.execute('sub', {}, [1, 2])
// @ts-expect-error: this field is not a method
service.execute('context', {}, [1, 2])
// @ts-expect-error: the context lacks `user`
service.execute('add', { level: 1 }, [1, 2])
// @ts-expect-error: the params must fit the request
service.execute('plain', {}, [1, '2'])

new Exception('message', 4000, {})
new Exception(4000, 'message')
// @ts-expect-error: a code needs a message
new Exception(4000, 4000)
