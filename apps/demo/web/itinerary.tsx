import type { Flight } from '../src/api.gen.js'
import { cityOf, departureOf } from './airports.js'

/** A flight in a few words, for a button's name. */
export const nameOf = (flight: Flight) => `${flight.number} on ${departureOf(flight).day}`

/** When a flight leaves, and from where to where. */
export function Itinerary({ flight }: { flight: Flight }) {
  const { day, time, zone } = departureOf(flight)
  return (
    <>
      <time className="pair" dateTime={flight.departsAt.toISOString()}>
        <strong>{time}</strong>
        <span>
          {day} · {zone}
        </span>
      </time>
      <div className="route">
        <Airport code={flight.fromCode} />
        <span className="path">{flight.number}</span>
        <Airport code={flight.toCode} />
      </div>
    </>
  )
}

function Airport({ code }: { code: string }) {
  return (
    <div className="pair">
      <strong>{code}</strong>
      <span>{cityOf(code)}</span>
    </div>
  )
}
