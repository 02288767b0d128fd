import { useQuery } from '@tanstack/react-query'
import { useEffect, useRef, useState } from 'react'
import type { AccountRequest } from './account-dialog.js'
import { queries } from './api.js'
import { Button, Problem } from './form.js'
import { messageOf } from './problems.js'
import { useIsLoggedIn } from './token.js'
import { TripRow } from './trip-row.js'

export function TripsPage({ askForAccount }: { askForAccount(request: AccountRequest): void }) {
  const isLoggedIn = useIsLoggedIn()
  const bookings = useQuery(queries.bookings.list.queryOptions({}, { enabled: isLoggedIn }))
  const trips = bookings.data?.toSorted((a, b) => a.flight.departsAt.getTime() - b.flight.departsAt.getTime())
  const [cancelled, setCancelled] = useState<number>()
  const heading = useRef<HTMLHeadingElement>(null)

  // On arriving, and when a trip has gone, so has the link or the button that had the focus.
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is to run again after each cancellation
  useEffect(() => heading.current?.focus(), [cancelled])

  return (
    <>
      <section className="hero">
        <h1 ref={heading} tabIndex={-1}>
          My trips
        </h1>
      </section>
      <section className="content">
        <p className="notice" role="status">
          {isLoggedIn && cancelled && `Booking ${cancelled} is cancelled.`}
        </p>
        <Problem>{isLoggedIn && bookings.error && messageOf(bookings.error)}</Problem>
        {!isLoggedIn && (
          <div className="card empty">
            <p>Your bookings and tickets are kept here.</p>
            <Button className="primary" onClick={() => askForAccount({ isNew: false })}>
              Log in to see them
            </Button>
          </div>
        )}
        {bookings.isLoading && <p className="card empty">Loading…</p>}
        {trips?.length === 0 && (
          <div className="card empty">
            <p>You have no trips yet.</p>
            <a href="#/flights">Find a flight</a>
          </div>
        )}
        <ul className="list">
          {trips?.map((booking) => (
            <TripRow key={booking.id} booking={booking} onCancelled={() => setCancelled(booking.id)} />
          ))}
        </ul>
      </section>
    </>
  )
}
