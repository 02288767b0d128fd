import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { bundleClient } from './bundle.fixture.js'

const root = join(import.meta.dirname, '../..')

test('the main entry is at most 7.2 kB for a browser, with no server, schemas or locales in it', async () => {
  const { code, files } = await bundleClient()
  expect(gzipSync(code).length).toBeLessThanOrEqual(7200)
  const others = files.filter((file) => !/client\/dist\/[\w-]+\.js$/.test(file))
  // The entry only re-exports: the locales and the other errors are in files of their own.
  const errors = ['errors/dist/call-error.chunk.js', 'errors/dist/index.js']
  expect(others.map((file) => file.split('packages/')[1]).sort()).toEqual(errors)
})

test.each([
  ['CallError', 'core', 1500],
  ['Type, defineError', 'core', 16_000],
  ['IsoDate', 'codec', 16_000],
  ['clone, diff, equal', 'value', 5000],
])('a browser that takes { %s } from %s gets no more than that', async (names, name, bytes) => {
  const { code } = await bundleClient(`export { ${names} } from '@methodbox/${name}'`)
  expect(gzipSync(code).length).toBeLessThanOrEqual(bytes)
})

test('installing the client brings only the errors', () => {
  const manifest = JSON.parse(readFileSync(join(root, 'packages/client/package.json'), 'utf8'))
  expect(Object.keys(manifest.dependencies)).toEqual(['@methodbox/errors'])
  for (const peer of Object.keys(manifest.peerDependencies))
    expect(manifest.peerDependenciesMeta[peer]).toEqual({ optional: true })
})

test("the main entry's declarations compile with no optional peer installed", () => {
  const folder = mkdtempSync(join(tmpdir(), 'methodbox-client-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const path of ['client/package.json', 'client/dist', 'errors/package.json', 'errors/dist'])
    cpSync(join(root, 'packages', path), join(folder, 'node_modules/@methodbox', path), { recursive: true })
  const source = `import { createClient, overWebSocket } from '@methodbox/client'
    export const sum: unknown = await createClient(overWebSocket('/rpc', { WebSocket })).call('add', [1, 2])`
  writeFileSync(join(folder, 'main.mts'), source)
  const args = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.mts']
  const { stdout, status } = spawnSync(join(root, 'node_modules/.bin/tsc'), args, { cwd: folder, encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})
