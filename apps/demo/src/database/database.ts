/**
 * Runs one statement, with `$1`, `$2`… standing for the values, and gives its rows. Give a write the call's signal, so
 * that it does not go on waiting, and commit, after its caller has been told that it failed.
 */
export type Query = <Row>(sql: string, values?: unknown[], signal?: AbortSignal) => Promise<Row[]>

export interface Transaction {
  query<Row>(sql: string, values?: unknown[]): Promise<Row[]>
  /** Runs several statements. */
  runScript(sql: string): Promise<unknown>
}

export interface Subscriber {
  notified(payload: string): void
  /** The connection was down for a while, so notifications may have been missed. */
  resumed(): void
}

/** What the service needs of PostgreSQL, whether it is a server or embedded. */
export interface Database {
  /** Where the data is, for people to read. It holds no password. */
  readonly location: string
  readonly query: Query
  /** Commits if the work succeeds, and otherwise undoes it. */
  transaction(work: (transaction: Transaction) => Promise<void>): Promise<void>
  /** Subscribes to `NOTIFY` on a channel until the database is closed. */
  listen(channel: string, subscriber: Subscriber): Promise<void>
  /** Does whatever housekeeping the database does not do by itself. */
  tidy(): Promise<void>
  /** Cancels the statements that have not finished. They, and any later ones, fail with `unavailable`. */
  close(): Promise<void>
}
