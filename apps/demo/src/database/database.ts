/** Runs one statement, with `$1`, `$2`… standing for the values, and gives its rows. */
export type Query = <Row>(sql: string, values?: unknown[]) => Promise<Row[]>

export interface Transaction {
  readonly query: Query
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
  close(): Promise<void>
}
