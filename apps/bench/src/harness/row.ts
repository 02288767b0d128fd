import type { Child } from './child.js'
import type { Figures } from './subject.js'

/** A contender that has started, and whose answers have been checked. */
export interface Running {
  sample(seconds: number): Promise<Figures>
  stop(): Promise<void>
  /** The process that does the work, if it can be profiled. */
  readonly child?: Child
}

export interface Contender {
  readonly name: string
  start(): Promise<Running>
}

/** How long a row is measured. */
export interface Plan {
  readonly rounds: number
  /** Processes are then started afresh, since no two are optimised quite alike. */
  readonly roundsPerProcess: number
  /** The length of one sample. Work that is done only once ignores it. */
  readonly seconds: number
  readonly warmUpSeconds: number
}

export type Unit = 'per second' | 'ms' | 'bytes' | 'count'

export type Target = readonly ['at least' | 'above' | 'at most' | 'below', number]

/** A figure of the row's first contender: as a ratio to that of another, or else as it is. */
export interface Comparison {
  readonly figure: string
  readonly unit: Unit
  readonly against?: string
  readonly target?: Target | undefined
  /** Tells apart the figures of one row. */
  readonly label?: string
}

/** One piece of work. The first contender is Methodbox. */
export interface Row {
  /** A path, such as `http/small`. Its first part is the group. */
  readonly id: string
  readonly title: string
  readonly plan: Plan
  readonly contenders: readonly [Contender, ...Contender[]]
  readonly comparisons: readonly Comparison[]
}

/** The samples of each contender, one for each round. */
export type Samples = Readonly<Record<string, readonly Figures[]>>

export const OURS = 'Methodbox'

export const groupOf = ({ id }: Row): string => id.replace(/\/.*/, '')

/** Compares the work done in a second. */
export function rateAgainst(against: string, target?: Target): Comparison {
  return { figure: 'rate', unit: 'per second', against, target }
}
