import { useQuery } from '@tanstack/react-query'
import type { AccountRequest } from './account-dialog.js'
import { AIRPORTS, cityOf, codeOf } from './airports.js'
import { queries } from './api.js'
import { FlightRow } from './flight-row.js'
import { Button, Field, Form } from './form.js'
import { linkToFlights } from './place.js'

interface Props {
  params: Record<string, string>
  askForAccount(request: AccountRequest): void
}

const CODE = { list: 'airports', className: 'code', autoComplete: 'off', autoCapitalize: 'characters' }

export function FlightsPage({ params: { fromCode = 'JFK', toCode = 'LAX', date = '' }, askForAccount }: Props) {
  const routes = useQuery(queries.flights.routes.queryOptions())
  const flights = useQuery(queries.flights.find.queryOptions({ fromCode, toCode, date: date || undefined }))

  function search(values: Record<string, string>): void {
    const link = linkToFlights({
      ...values,
      fromCode: codeOf(values.fromCode ?? ''),
      toCode: codeOf(values.toCode ?? ''),
    })
    if (link === linkToFlights({ fromCode, toCode, date })) void flights.refetch()
    location.hash = link
  }

  return (
    <>
      <section className="hero">
        <h1>Where to next?</h1>
        <Form className="search card" error={flights.error} onSubmit={search}>
          <Field name="fromCode" label="From" value={fromCode} {...CODE} />
          <Field name="toCode" label="To" value={toCode} {...CODE} />
          <Field name="date" label="Date (optional)" type="date" value={date} />
          <Button type="submit" className="primary">
            Search
          </Button>
          <datalist id="airports">
            {Object.entries(AIRPORTS).map(([code, { city }]) => (
              <option key={code} value={code} label={city} />
            ))}
          </datalist>
        </Form>
        <ul className="routes" aria-label="Our routes">
          {routes.data?.map((route) => (
            <li key={linkToFlights(route)}>
              <a href={linkToFlights(route)}>
                {cityOf(route.fromCode)} to {cityOf(route.toCode)}
              </a>
            </li>
          ))}
        </ul>
      </section>
      <section className="content">
        <div className="heading" role="status">
          {flights.isPending && <p>Searching…</p>}
          {flights.data && (
            <>
              <h2>
                {cityOf(fromCode)} to {cityOf(toCode)}
              </h2>
              <p>{flights.data.length === 1 ? '1 flight' : `${flights.data.length} flights`}</p>
            </>
          )}
        </div>
        {flights.data?.length === 0 && <p className="card empty">No flights were found. Try another date or route.</p>}
        <ul className="list">
          {flights.data?.map((flight) => (
            <FlightRow key={flight.id} flight={flight} askForAccount={askForAccount} />
          ))}
        </ul>
      </section>
    </>
  )
}
