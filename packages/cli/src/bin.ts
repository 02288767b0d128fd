#!/usr/bin/env node
import { main } from './main.js'
import { flush, printError } from './output.js'

let isFinished = false

// Otherwise a module that calls `process.exit(0)` as it loads would pass for a successful call, or a safe change.
process.on('exit', (code) => {
  if (isFinished || code !== 0) return
  printError('methodbox: the module ended the process before the command had finished.')
  process.exitCode = 2
})

const code = await main(process.argv.slice(2))
await flush()
isFinished = true
// The module may hold a timer or a connection pool, which would keep the process alive.
process.exit(code)
