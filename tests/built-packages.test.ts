import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { check, SchemaError, Type } from '@methodbox/value'
import { FormatRegistry, Kind, Type as Own, TypeBoxError, TypeRegistry } from '@sinclair/typebox'
import { TypeSystemPolicy } from '@sinclair/typebox/system'
import { describe, expect, onTestFinished, test } from 'vitest'

const node = (source, ...flags) =>
  promisify(execFile)(process.execPath, [...flags, '--input-type=module', '--eval', source], {
    cwd: import.meta.dirname,
  })

test('a server starts with few files, and without what its first answer does not need', async () => {
  const { stdout } = await node(`
    import { Session } from 'node:inspector'
    import { defineApi } from '@methodbox/core'
    import { serve } from '@methodbox/http/node'
    const { close } = await serve(defineApi({ add: (a, b) => a + b }), { port: 0 })
    const session = new Session(), urls = []
    session.connect()
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
    session.post('Debugger.enable')
    console.log(JSON.stringify(urls))
    await close()`)
  const urls = JSON.parse(stdout)
  const files = urls.filter((url) => url.startsWith('file:'))
  expect(files).toContainEqual(expect.stringMatching(/core\/dist\/index\.js$/))
  expect(files.length).toBeLessThan(50)
  expect(urls.filter((url) => /multipart|^node:http2$/.test(url))).toEqual([])
})

describe("the built-in copy of TypeBox shares the installed one's", () => {
  test('formats, whenever they are set, and above the stock ones', () => {
    FormatRegistry.Clear()
    onTestFinished(FormatRegistry.Clear)
    expect(() => check(Type.String({ format: 'even' }), 'ab')).toThrow(SchemaError)
    for (const format of ['even', 'email']) {
      FormatRegistry.Set(format, (text) => text.length % 2 === 0)
      expect(['ab', 'a@b.c'].map((text) => check(Type.String({ format }), text))).toEqual([true, false])
    }
    expect([...FormatRegistry.Entries().keys()]).toEqual(['even', 'email'])
  })

  test('kinds', () => {
    TypeRegistry.Clear()
    onTestFinished(TypeRegistry.Clear)
    TypeRegistry.Set('Odd', (_, value) => value % 2 === 1)
    expect([1, 2].map((value) => check(Type.Unsafe({ [Kind]: 'Odd' }), value))).toEqual([true, false])
    expect([...TypeRegistry.Entries().keys()]).toEqual(['Odd'])
  })

  test('policy, errors and builders', () => {
    onTestFinished(() => void Object.assign(TypeSystemPolicy, { InstanceMode: 'default' }))
    TypeSystemPolicy.InstanceMode = 'freeze'
    expect(Type.String()).toSatisfy(Object.isFrozen)
    expect(() => Type.Ref(Type.String())).toThrow(TypeBoxError)
    expect(Object.keys(Type)).toEqual(Object.keys(Own))
  })
})

test('recursive types of both copies of TypeBox keep apart, though each numbers its own', () => {
  const Chain = Own.Recursive((This) => Own.Object({ n: Own.Number(), next: Own.Optional(This) }), { $id: 'T0' })
  const Tree = Type.Recursive((This) => Type.Object({ chain: Chain, below: Type.Array(This) }), { $id: 'T0' })
  const leaf = { chain: { n: 1, next: { n: 2 } }, below: [] }
  expect(check(Tree, { ...leaf, below: [leaf] })).toBe(true)
  expect(check(Tree, { ...leaf, below: [leaf.chain] })).toBe(false)
  expect(check(Tree, { ...leaf, chain: { n: 1, next: leaf } })).toBe(false)
})

test('where the built-in objects are frozen, it works, and says that it cannot read the registries', async () => {
  const source = "import { check, Type } from '@methodbox/value'; console.log(check(Type.String(), 1))"
  expect(await node(source, '--frozen-intrinsics')).toEqual({
    stdout: 'false\n',
    stderr: expect.stringContaining('FormatRegistry'),
  })
})

test('source maps lead from a stack to the source', async () => {
  const source =
    "import { defineApi } from '@methodbox/core'; try { defineApi({ a: 1 }) } catch (e) { console.log(e.stack) }"
  expect((await node(source, '--enable-source-maps')).stdout).toMatch(/core\/src\/[\w/-]+\.ts:\d+/)
})

test.each([
  ['value', ['@sinclair/typebox', 'ajv', 'ajv-formats', 'fast-uri']],
  ['errors', ['ajv-i18n']],
])('%s has the licences of what is copied into it', (name, copied) => {
  const text = readFileSync(new URL(`../packages/${name}/dist/THIRD-PARTY-LICENSES.txt`, import.meta.url), 'utf8')
  for (const each of copied) expect(text).toMatch(new RegExp(`^${each} [\\d.]+\\n[^]*?Copyright`, 'm'))
})
