import type { Server } from 'node:http'

/** What one sample found, by the name of the figure. */
export type Figures = Readonly<Record<string, number>>

/** What a module's `prepare` returns: a server to put under load, a way to take a sample, or both. */
export interface Subject {
  readonly server?: Server
  /** In place of `server`, where the runtime has its own kind and is listening already. */
  readonly port?: number
  readonly sample?: (seconds: number) => Figures | Promise<Figures>
}
