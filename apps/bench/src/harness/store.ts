import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Environment } from './environment.js'
import { save } from './paths.js'
import type { Plan, Row, Samples } from './row.js'

export interface Result {
  readonly environment: Environment
  /** The row's own, with what the options changed. */
  readonly plan: Plan
  readonly samples: Samples
}

export interface Measured extends Result {
  readonly row: Row
}

/** The latest result of each row, in a file of its own, so that any part can be measured again by itself. */
export class Store {
  constructor(private readonly folder: string) {}

  read(row: Row): Result | undefined {
    if (!existsSync(this.pathOf(row))) return undefined
    const result: Result = JSON.parse(readFileSync(this.pathOf(row), 'utf8'))
    // One from before the row gained a contender no longer describes it.
    return result.plan && row.contenders.every(({ name }) => name in result.samples) ? result : undefined
  }

  /** Leaves out the rows that have no result. */
  readAll(rows: readonly Row[]): Measured[] {
    return rows.flatMap((row) => {
      const result = this.read(row)
      return result ? [{ row, ...result }] : []
    })
  }

  write(row: Row, result: Result): void {
    save(this.pathOf(row), JSON.stringify(result, undefined, 2))
  }

  forget(row: Row): void {
    rmSync(this.pathOf(row), { force: true })
  }

  private pathOf({ id }: Row): string {
    return join(this.folder, `${id}.json`)
  }
}
