import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const CALLS = 50

/** The type instantiations that 50 calls of a client add to a model of this many methods. */
function costOfCalls(methods) {
  const each = (length, line) => Array.from({ length }, (_, n) => line(n)).join('\n')
  const source = `
    import { createClient, overHttp } from '@methodbox/client'
    import type { Api, MethodTypes } from '@methodbox/core'
    type Service = Api<{
      ${each(methods, (n) => `m${n}: MethodTypes<{ a${n}: string }, { b${n}: number }, never, { code: 'e${n}'; data: ${n} }>`)}
    }>
    const client = createClient<Service>(overHttp('/api'))
    ${each(CALLS, (n) => `{ const o = await client.tryCall('m${n}', { a${n}: '' }); if (o.ok) o.result.b${n}; else o.error.code }`)}`
  const file = join(import.meta.dirname, 'generated.ts')
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] }
  const disk = ts.createCompilerHost(options)
  const program = ts.createProgram([file], options, {
    ...disk,
    getSourceFile: (name, how) =>
      name === file ? ts.createSourceFile(name, source, how) : disk.getSourceFile(name, how),
  })
  expect(program.getSemanticDiagnostics(program.getSourceFile(file)).map((fault) => fault.messageText)).toEqual([])
  return program.getInstantiationCount()
}

test('a model of 500 methods is walked once, not once for each call', { timeout: 120_000 }, () => {
  const [small, large] = [costOfCalls(CALLS), costOfCalls(500)]
  expect((large - small) / (500 - CALLS)).toBeLessThan(CALLS)
  expect(large).toBeLessThan(50_000)
})
