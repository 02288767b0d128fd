import { useMutation, useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import type { Flight } from '../src/api.gen.js'
import type { AccountRequest } from './account-dialog.js'
import { cache, isUnanswered, live, queries, retry } from './api.js'
import { Button, Problem } from './form.js'
import { Itinerary, nameOf } from './itinerary.js'
import { messageOf } from './problems.js'
import { useIsLoggedIn } from './token.js'

// `crypto.randomUUID` is missing over plain HTTP, as when a phone opens a developer's machine.
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-')

export function FlightRow({ flight, askForAccount }: { flight: Flight; askForAccount(request: AccountRequest): void }) {
  const flightId = flight.id
  const isLoggedIn = useIsLoggedIn()
  const { seatsLeft, isLive } = useSeats(flight)
  const bookings = useQuery(queries.bookings.list.queryOptions({}, { enabled: isLoggedIn }))
  const mine = bookings.data?.filter((booking) => booking.flightId === flightId).length ?? 0
  const create = useMutation(
    queries.bookings.create.mutationOptions({
      retry,
      onSettled: () => void cache.invalidateQueries({ queryKey: queries.bookings.key() }),
    }),
  )

  function book(): void {
    // A try that got no answer may have booked the seat. With the same key, the next one cannot book a second.
    const key = isUnanswered(create.error) ? create.variables?.key : newKey()
    create.mutate({ flightId, key }, { onError: ({ code }) => code === 'unauthorized' && askFirst(false) })
  }
  const askFirst = (isNew: boolean) => askForAccount({ isNew, resume: book })

  return (
    <li className="card row">
      <Itinerary flight={flight} />
      <p className="seats" data-live={isLive} data-few={seatsLeft < 10} title={isLive ? 'Live' : 'Connecting…'}>
        {seatsLeft === 0 ? 'Sold out' : `${seatsLeft} ${seatsLeft === 1 ? 'seat' : 'seats'} left`}
      </p>
      <div className="actions">
        <Button
          className="primary"
          aria-label={`Book ${nameOf(flight)}`}
          off={create.isPending || seatsLeft === 0}
          onClick={() => (isLoggedIn ? book() : askFirst(true))}
        >
          Book
        </Button>
      </div>
      <p className="booked" role="status">
        {mine > 0 && (
          <>
            You have booked {mine === 1 ? 'a seat' : `${mine} seats`}. <a href="#/trips">Get your ticket</a>
          </>
        )}
      </p>
      <Problem>{create.error?.code !== 'unauthorized' && create.error && messageOf(create.error)}</Problem>
    </li>
  )
}

/** The seats left, kept current by a stream that comes back by itself when the connection drops. */
function useSeats({ id, seatsLeft }: Flight) {
  const [droppedAt, setDroppedAt] = useState(0)
  const reconnect = () => setDroppedAt(Date.now())
  const { data, dataUpdatedAt, isError } = useQuery(
    live.flights.watch.liveOptions({ flightId: id }, { reconnect, gcTime: 0 }),
  )
  return { seatsLeft: data?.seatsLeft ?? seatsLeft, isLive: !isError && dataUpdatedAt > droppedAt }
}
