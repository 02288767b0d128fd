import { expect } from 'vitest'
import { caller, JFK_TO_LAX, signUp } from './callers.fixture.js'
import { startDemo } from './demo-process.fixture.js'

/** Fifty callers, spread over the instances and both protocols, go for a flight's last seat at once. */
export async function expectOneWinnerOfLastSeat(urls: string[]) {
  const token = await signUp(caller(urls[0]), 'rival')
  const callers = urls.flatMap((url) => [caller(url, 'api', token), caller(url, 'rpc', token)])
  const [call] = callers
  const { id: flightId } = (await call('flights.find', JFK_TO_LAX)).findLast((flight) => flight.seatsLeft === 3)
  for (const _ of [1, 2]) await call('bookings.create', { flightId })

  const attempts = Array.from({ length: 50 }, (_, n) => callers[n % callers.length]('bookings.create', { flightId }))
  const outcomes = (await Promise.allSettled(attempts)).map(({ reason }) => (reason ? reason.code : 'booked'))
  expect(outcomes.sort()).toEqual(['booked', ...Array(49).fill('flight_full')])
  expect((await call('bookings.list')).map(({ flight }) => flight.seatsLeft)).toEqual([0, 0, 0])
}

/** Kills an instance while eight callers are booking, and looks at what the next one finds. */
export async function expectBookingsToSurviveKill(settings: Record<string, string>) {
  const doomed = await startDemo(settings)
  const token = await signUp(caller(doomed.url), 'survivor')
  const call = caller(doomed.url, 'api', token)
  const [{ id: flightId, seatsLeft }] = await call('flights.find', { fromCode: 'JFK', toCode: 'LHR' })
  const acknowledged: number[] = []
  async function bookUntilKilled() {
    for (;;) {
      const { id } = await call('bookings.create', { flightId })
      if (acknowledged.push(id) === 100) void doomed.stop('SIGKILL')
    }
  }
  await Promise.allSettled(Array.from({ length: 8 }, bookUntilKilled))
  expect((await doomed.stop()).code).toBe(null)
  expect(acknowledged.length).toBeGreaterThanOrEqual(100)

  const next = await startDemo(settings)
  const bookings = await caller(next.url, 'api', token)('bookings.list').finally(next.stop)
  expect(bookings.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged))
  expect(bookings[0].flight.seatsLeft).toBe(seatsLeft - bookings.length)
}
