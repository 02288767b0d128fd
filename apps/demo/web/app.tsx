import { useMutation, useQuery } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { AccountDialog, type AccountRequest } from './account-dialog.js'
import { queries } from './api.js'
import { FlightsPage } from './flights-page.js'
import { Button, Problem } from './form.js'
import { usePlace } from './place.js'
import { messageOf } from './problems.js'
import { token, useIsLoggedIn } from './token.js'
import { TripsPage } from './trips-page.js'

export function App() {
  const { page, params } = usePlace()
  const isLoggedIn = useIsLoggedIn()
  const [request, setRequest] = useState<AccountRequest>()
  const me = useQuery(queries.users.me.queryOptions({}, { enabled: isLoggedIn }))
  const logOut = useMutation(queries.users.logout.mutationOptions({ onSuccess: () => token.set(null) }))
  const isTrips = page === 'trips'

  useEffect(() => {
    document.title = `${isTrips ? 'My trips' : 'Flights'} · Methodbox Air`
  }, [isTrips])

  return (
    <>
      <header>
        <a className="brand" href="#/flights">
          Methodbox Air
        </a>
        <nav>
          <a href="#/flights" aria-current={isTrips ? undefined : 'page'}>
            Flights
          </a>
          <a href="#/trips" aria-current={isTrips ? 'page' : undefined}>
            My trips
          </a>
        </nav>
        <div className="account">
          {isLoggedIn ? (
            <span className="user">{me.data?.username}</span>
          ) : (
            <Button onClick={() => setRequest({ isNew: false })}>Log in</Button>
          )}
          {/* One button for both, so that the keyboard's focus stays when the one turns into the other. */}
          <Button
            className={isLoggedIn ? undefined : 'accent'}
            off={logOut.isPending}
            onClick={() => (isLoggedIn ? logOut.mutate({}) : setRequest({ isNew: true }))}
          >
            {isLoggedIn ? 'Log out' : 'Sign up'}
          </Button>
        </div>
        <Problem>{isLoggedIn && logOut.error && messageOf(logOut.error)}</Problem>
      </header>
      <main>
        {isTrips ? (
          <TripsPage askForAccount={setRequest} />
        ) : (
          <FlightsPage params={params} askForAccount={setRequest} />
        )}
      </main>
      <footer>
        A demonstration: no real flights are sold. <a href="/docs">Explore the API</a>
      </footer>
      {request && <AccountDialog request={request} onClose={() => setRequest(undefined)} />}
    </>
  )
}
