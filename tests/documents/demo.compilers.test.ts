import { execFile } from 'node:child_process'
import { copyFileSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { openApi } from '@methodbox/http'
import { parseOpenRPCDocument } from '@open-rpc/schema-utils-js'
import openapiTypescript, { astToString } from 'openapi-typescript'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { startDemo } from '../../apps/demo/src/demo-process.fixture.js'
import { api as everyKind } from './every-kind.fixture.js'
import { expectValidOpenApi, expectValidOpenRpc, judgeOf } from './validators.fixture.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const node = (args, cwd) =>
  promisify(execFile)(process.execPath, args, { cwd }).catch(({ stdout, stderr }) => expect.fail(stdout + stderr))

vi.setConfig({ testTimeout: 180_000 })

let demo
let document
let rpcDocument

beforeAll(async () => {
  demo = await startDemo()
  document = await (await fetch(`${demo.url}/api/openapi.json`)).json()
  rpcDocument = await (await fetch(`${demo.url}/rpc`)).json()
}, 120_000)

afterAll(() => demo?.stop())

test("outside validators accept the demo's OpenAPI document", async () => {
  await expectValidOpenApi(document)
})

test("outside validators accept the demo's OpenRPC document", async () => {
  expectValidOpenRpc(rpcDocument)
  // This also follows every reference. It never returns from a recursive one, so it is for the demo only.
  const { methods } = await parseOpenRPCDocument(rpcDocument)
  expect(methods.find(({ name }) => name === 'bookings.create').result.schema.required).toContain('flight')
})

test('a client typed by openapi-typescript compiles and calls the demo', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'methodbox-openapi-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  // What openapi-typescript writes for a type that contains itself with no object in between does not compile.
  const methods = Object.entries(everyKind.describe()).filter(([name]) => !name.endsWith('.recursiveUnion'))
  const kinds = openApi({ info: everyKind.info, describe: () => Object.fromEntries(methods) })
  for (const [name, each] of Object.entries({ demo: document, kinds })) {
    const types = await openapiTypescript(structuredClone(each), { defaultNonNullable: false, silent: true })
    writeFileSync(join(folder, `${name}.ts`), astToString(types))
  }
  copyFileSync(here('typed-client.fixture.ts'), join(folder, 'client.ts'))
  symlinkSync(here('../node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', skipLibCheck: true, types: [] }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['client.ts'] }))
  await node([here('../node_modules/typescript/lib/tsc.js')], folder)

  const script = "console.log(JSON.stringify(await (await import('./client.js')).bookFlight(process.argv[1])))"
  const { stdout } = await node(['--input-type=module', '-e', script, demo.url + document.servers[0].url], folder)
  const { booking, taken, refused } = JSON.parse(stdout)
  expect([booking.flight.fromCode, taken, refused]).toEqual(['JFK', 'ada', 'unauthorized'])
  const { schema } = document.paths['/bookings.create'].post.responses[200].content['application/json']
  expect(judgeOf(document)(schema)(booking)).toBe(true)
})
