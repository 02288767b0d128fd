import { execFile, execFileSync } from 'node:child_process'
import { readdirSync, realpathSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { caller, JFK_TO_LAX, openSocket, signUp } from './callers.fixture.js'
import { startDemo } from './demo-process.fixture.js'
import { scratchFolder } from './scratch-folder.fixture.js'

const SCRIPT = fileURLToPath(new URL('../scripts/deploy.mjs', import.meta.url))
const scratch = realpathSync(scratchFolder())
const folder = join(scratch, 'moved elsewhere')
const deploy = (...args) =>
  promisify(execFile)(process.execPath, [SCRIPT, ...args], { env: { ...process.env, INIT_CWD: scratch } })

beforeAll(async () => {
  await deploy('made')
  renameSync(join(scratch, 'made'), folder)
}, 300_000)

test('the folder shares no file with the checkout, and holds no sources or development tools', () => {
  const find = (...tests) =>
    execFileSync('find', [folder, ...tests], { encoding: 'utf8' })
      .split('\n')
      .filter(Boolean)
  expect(find('-type', 'l').filter((link) => !realpathSync(link).startsWith(folder))).toEqual([])
  expect(find('-type', 'f', '-links', '+1')).toEqual([])
  expect(readdirSync(folder)).not.toContain('src')
  expect(readdirSync(join(folder, 'node_modules/.pnpm')).join(' ')).not.toMatch(
    /jayson|vitest|typescript@|derive|esbuild|react/,
  )
})

test.each(['express', 'koa'])('it serves everything in %s', { timeout: 180_000 }, async (FRAMEWORK) => {
  const demo = await startDemo({ FRAMEWORK, DATA_DIR: join(scratch, 'data') }, join(folder, 'dist/main.js'))
  onTestFinished(() => demo.stop())
  const [flight] = await caller(demo.url, 'rpc')('flights.find', JFK_TO_LAX)
  const socket = await openSocket(demo.url, await signUp(caller(demo.url), FRAMEWORK))
  socket.send('bookings.create', { flightId: flight.id })
  expect((await socket.receive()).result).toMatchObject({ flightId: flight.id })
  expect((await fetch(`${demo.url}/docs`)).status).toBe(200)
  const [script] = /\/app\/\S+\.js/.exec(await (await fetch(demo.url)).text())
  expect((await fetch(demo.url + script)).status).toBe(200)
  expect(await demo.stop()).toMatchObject({ code: 0, stderr: '' })
})

test('a folder that holds something is left alone, and a missing name is asked for', async () => {
  await expect(deploy(folder)).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('is not empty') })
  await expect(deploy()).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('Name the folder') })
})
