import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const MODEL = `
import { defineApi, method, Type } from '@methodbox/core'
const member = method.with({ use: [() => ({ user: 'Ada' })] })
const billing = defineApi({
  /** Charges a card. */
  charge: (cents: number) => cents,
})
export const api = defineApi({
  users: {
    /** Lists the users. */
    list: member({ params: { limit: Type.Integer() }, handler: (_, { user }) => [user] }),
  },
  billing,
})`

const USE = `
import { createClient, overHttp } from '@methodbox/client'
import type { api } from './model.js'
const client = createClient<typeof api>(overHttp('/api'))
client.api.users.list({ limit: 1 })
client.api.billing.charge([1])`

const [model, use] = ['model.ts', 'use.ts'].map((name) => join(import.meta.dirname, name))
const sources = { [model]: MODEL, [use]: USE }
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  }),
  getScriptFileNames: () => [model, use],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(sources[name] ?? ts.sys.readFile(name) ?? ''),
  fileExists: (name) => name in sources || ts.sys.fileExists(name),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
})

test.each([
  ['list', 'Lists the users.'],
  ['charge', 'Charges a card.'],
])('an editor shows the comment of %s, and goes to its definition', { timeout: 120_000 }, (name, comment) => {
  const position = USE.indexOf(`.${name}(`) + 1
  expect(service.getSemanticDiagnostics(use)).toEqual([])
  expect(ts.displayPartsToString(service.getQuickInfoAtPosition(use, position).documentation)).toBe(comment)
  const places = service
    .getDefinitionAtPosition(use, position)
    .map(({ fileName, textSpan }) => [fileName, textSpan.start])
  expect(places).toContainEqual([model, MODEL.indexOf(`${name}:`)])
})

/** The errors of a file beside the model, as lines. */
function errorsOf(source) {
  const file = join(import.meta.dirname, 'wrong.ts')
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] }
  const disk = ts.createCompilerHost(options)
  const getSourceFile = (name, how) =>
    name === file ? ts.createSourceFile(name, source, how) : disk.getSourceFile(name, how)
  const program = ts.createProgram([file], options, { ...disk, getSourceFile })
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file))
  return faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n').split('\n'))
}

test('a missing field of a result is one short error that names it', { timeout: 120_000 }, () => {
  const errors = errorsOf(`
    import { method, Type } from '@methodbox/core'
    const [params, result] = [Type.Object({ id: Type.Integer() }), Type.Object({ id: Type.Integer(), name: Type.String() })] as const
    method({ params, result, handler: ({ id }) => ({ id }) })
    method({ params, result, handler: async ({ id }) => ({ id }) })`)
  expect(errors).toHaveLength(2)
  for (const lines of errors) {
    expect(lines.length).toBeLessThanOrEqual(6)
    expect(lines.at(-1)).toContain("Property 'name' is missing")
    expect(lines.join()).not.toContain('overload')
  }
})
