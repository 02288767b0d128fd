import { once } from 'node:events'
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Child } from './harness/child.js'
import { amountText } from './report/cells.js'
import { open } from './work/send.js'

const SIZE = 2 ** 30
const MOST_GROWTH = 50e6

/** Downloads 1 GiB from a fresh server, and gives the most that the server's memory has grown by. */
async function growthFor(method: string, file: string): Promise<number> {
  const server = new Child()
  const { url } = await server.ask('prepare', import.meta.resolve('./download/server.js'), [file])
  const before = await server.ask('sample', 0)
  let received = 0
  const response = await open(url, { path: `/${method}` })
  await once(
    response.on('data', (chunk: Buffer) => (received += chunk.length)),
    'end',
  )
  const after = await server.ask('sample', 0)
  await server.stop()
  if (received !== SIZE) throw new Error(`${method} gave ${received} bytes.`)
  return (after.peak ?? Number.NaN) - (before.rss ?? Number.NaN)
}

const folder = mkdtempSync(join(tmpdir(), 'methodbox-download-'))
const file = join(folder, 'large')
try {
  // A sparse file, which takes no room.
  writeFileSync(file, '')
  truncateSync(file, SIZE)
  for (const method of ['file', 'response']) {
    const growth = await growthFor(method, file)
    console.log(`1 GiB as a ${method}: the server's memory grew by ${amountText(growth, 'bytes')} at most.`)
    if (!(growth < MOST_GROWTH)) process.exitCode = 1
  }
} finally {
  rmSync(folder, { recursive: true })
}
