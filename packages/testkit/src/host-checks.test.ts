import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { serve } from '@methodbox/http/node'
import { expect, test } from 'vitest'
import { hostChecks } from './index.js'

const start = (endpoint) => serve(endpoint, { port: 0 })

test('every check has a name of its own, with its topic first', () => {
  const names = hostChecks(start).map(({ name }) => name)
  expect(new Set(names).size).toBe(names.length)
  for (const name of names) expect(name).toMatch(/^[a-z -]+: \S/)
})

test('a mistake in how it is called says what to give', async () => {
  expect(() => hostChecks('http://127.0.0.1')).toThrow(/function that starts the host/)
  expect(() => hostChecks(start, { timeoutMs: 0 })).toThrow(/timeoutMs/)
  await expect(hostChecks(() => ({ port: 1 }))[0].run()).rejects.toThrow('{ url, close }')
  await expect(hostChecks(() => new Promise(() => {}), { timeoutMs: 5 })[0].run()).rejects.toThrow(/host to start/)
})

test('a check that fails still closes its host, and leaves the process as it was', async () => {
  const listeners = process.listenerCount('unhandledRejection')
  const { url, close, server } = await serve((_req, res) => res.end(), { port: 0 })
  await expect(hostChecks(() => ({ url, close }))[0].run()).rejects.toThrow()
  expect(server.listening).toBe(false)
  expect(process.listenerCount('unhandledRejection')).toBe(listeners)
})

test("it runs under Node's own test runner, which then exits by itself", async () => {
  const script = `
    import test from 'node:test'
    import { serve } from '@methodbox/http/node'
    import { hostChecks } from '@methodbox/testkit'
    const checks = hostChecks((endpoint) => serve(endpoint, { port: 0 }))
    for (const { name, run } of checks) if (/^(faults|streams)/.test(name)) test(name, run)`
  const args = ['--test-reporter=tap', '--input-type=module', '--eval', script]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: new URL('..', import.meta.url) })
  expect(stdout).toMatch(/# pass [1-9]\d\n# fail 0/)
})
