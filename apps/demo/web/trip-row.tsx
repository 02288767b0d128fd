import { useMutation } from '@tanstack/react-query'
import { useState } from 'react'
import type { Booking } from '../src/api.gen.js'
import { cityOf } from './airports.js'
import { cache, queries } from './api.js'
import { Dialog } from './dialog.js'
import { Button, Problem } from './form.js'
import { Itinerary, nameOf } from './itinerary.js'
import { messageOf } from './problems.js'

export function TripRow({ booking: { id, flight }, onCancelled }: { booking: Booking; onCancelled(): void }) {
  const [isAsking, setIsAsking] = useState(false)
  const download = useMutation(queries.bookings.ticket.mutationOptions({ onSuccess: save }))
  const cancel = useMutation(
    queries.bookings.cancel.mutationOptions({
      onSuccess() {
        setIsAsking(false)
        onCancelled()
      },
      onSettled: () => void cache.invalidateQueries({ queryKey: queries.bookings.key() }),
    }),
  )
  const hasDeparted = flight.departsAt.getTime() <= Date.now()

  return (
    <li className="card row trip">
      <Itinerary flight={flight} />
      <p className="reference">{hasDeparted ? 'Departed' : `Booking ${id}`}</p>
      <div className="actions">
        <Button className="primary" off={download.isPending} onClick={() => download.mutate({ id })}>
          Download ticket
        </Button>
        <Button aria-label={`Cancel ${nameOf(flight)}`} off={hasDeparted} onClick={() => setIsAsking(true)}>
          Cancel
        </Button>
      </div>
      <Problem>{download.error && messageOf(download.error)}</Problem>
      {isAsking && (
        <Dialog title="Cancel this booking?" onClose={() => setIsAsking(false)}>
          <p>
            Your seat to {cityOf(flight.toCode)}, on {nameOf(flight)}, will go back on sale.
          </p>
          <Problem>{cancel.error && messageOf(cancel.error)}</Problem>
          <div className="actions">
            <Button onClick={() => setIsAsking(false)}>Keep it</Button>
            <Button className="danger" off={cancel.isPending} onClick={() => cancel.mutate({ id })}>
              Cancel booking
            </Button>
          </div>
        </Dialog>
      )}
    </li>
  )
}

/** A plain link could not send the token, so the file is fetched first. */
function save(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
