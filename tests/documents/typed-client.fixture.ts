// demo.compilers.test.ts compiles this in a folder where openapi-typescript has written demo.ts and kinds.ts.
import createClient, { type Client } from 'openapi-fetch'
import type { paths } from './demo.js'
import type { paths as kinds } from './kinds.js'

export async function bookFlight(baseUrl: string) {
  const client = createClient<paths>({ baseUrl })
  const body = { username: 'ada', password: 'correct horse' }
  await client.POST('/users.create', { body })
  const { error } = await client.POST('/users.create', { body })
  const taken = error?.code === 'name_taken' ? error.data : undefined
  const { data: session } = await client.POST('/users.login', { body })
  const { data: flights } = await client.GET('/flights.find', { params: { query: { fromCode: 'JFK', toCode: 'LAX' } } })
  const flightId: number = flights?.at(-1)?.id ?? 0
  const { error: refusal } = await client.POST('/bookings.create', { body: { flightId } })
  const headers = { authorization: `Bearer ${session?.token}` }
  const { data: booking } = await client.POST('/bookings.create', { body: { flightId }, headers })
  booking?.createdAt satisfies string | undefined
  return { booking, taken: Object(taken).username, refused: refusal?.code }
}

/** Never called. */
export async function typesAreExact(demo: Client<paths>, other: Client<kinds>) {
  // @ts-expect-error an id is a number
  await demo.POST('/bookings.create', { body: { flightId: '1' } })
  // @ts-expect-error the password is required
  await demo.POST('/users.login', { body: { username: 'ada' } })
  // @ts-expect-error it is not readonly
  await demo.GET('/bookings.create', {})
  await other.POST('/whole.named', { body: {} })
  const { data: paging } = await other.POST('/part.named', { body: { value: {} } })
  paging satisfies { size: number } | undefined
  const { data: tree } = await other.POST('/whole.recursive', { body: { n: 1, below: [{ n: 2, below: [] }] } })
  tree?.below[0]?.below[0]?.n satisfies number | undefined
  await other.POST('/whole.tuple', { body: ['a', 'b'] })
  // @ts-expect-error a tuple's second item is text
  await other.POST('/whole.tuple', { body: ['a', 1] })
}
