import type { ServerResponse } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Connection } from '../endpoint.js'
import { asRefusal } from '../read/refusals.js'

/** Writes chunks no faster than the caller reads them, and tells their source when the caller has left. */
export async function writeStream(
  body: AsyncIterable<string>,
  res: ServerResponse,
  connection: Connection,
): Promise<void> {
  const chunks = body[Symbol.asyncIterator]()
  let hasLeft = false
  let wake = () => {}
  res.on('drain', () => wake())
  connection.onDisconnect(() => {
    hasLeft = true
    wake()
    chunks.return?.().catch(asRefusal)
  })
  try {
    for (let step = await chunks.next(); !step.done && !hasLeft; step = await chunks.next()) {
      if (res.write(step.value)) continue
      await new Promise<void>((resolve) => {
        wake = resolve
      })
      // With a quick reader the drain comes within this turn, and an eager generator would starve all other calls.
      await nextTurn()
    }
    res.end()
  } catch (error) {
    asRefusal(error)
    res.destroy()
  }
}
