// A process that runs the built command for each message, so that Node, the loader and the compiler start only once.
import { createRequire } from 'node:module'
import '../../derive/src/one-compiler.fixture.mjs'

let written
const collector = (name) => (chunk, encoding, done) => {
  written?.[name].push(Buffer.from(chunk))
  queueMicrotask(() => [encoding, done].find((each) => typeof each === 'function')?.())
  return true
}
const [writeOut, writeError] = ['stdout', 'stderr'].map(collector)
process.stdout.write = writeOut
process.stderr.write = writeError

const { main } = await import('../dist/main.js')
const { cache } = createRequire(import.meta.url)

process.on('disconnect', () => process.exit())
process.on('message', async ({ folder, args }) => {
  written = { stdout: [], stderr: [] }
  process.chdir(folder)
  const code = await main(args)
  const [stdout, stderr] = Object.values(written).map((chunks) => Buffer.concat(chunks).toString())
  written = undefined

  process.chdir(import.meta.dirname)
  process.stdout.write = writeOut
  process.removeAllListeners('SIGINT').removeAllListeners('SIGTERM')
  for (const file of Object.keys(cache)) if (!/node_modules|[\\/]dist[\\/]/.test(file)) delete cache[file]
  process.send({ code, stdout, stderr })
})
process.send('ready')
