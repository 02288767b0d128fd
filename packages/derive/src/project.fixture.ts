import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineApi } from '@methodbox/core'
import { afterAll } from 'vitest'
import { derive } from './derive.js'
import './one-compiler.fixture.mjs'

export const STRICT = { 'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["es2023"] } }' }

/** A folder of files, with nothing installed in or above it unless `modules` names a node_modules to link. */
export function project(files, modules?) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'methodbox-derive-')))
  afterAll(() => rmSync(folder, { recursive: true }))
  function write(name, content) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  if (modules) symlinkSync(fileURLToPath(modules), join(folder, 'node_modules'), 'junction')

  function read(file, options?) {
    const derivation = derive(join(folder, file), options)
    const about = (notes) => (method) =>
      notes
        .filter((note) => note.method === method)
        .map((note) => `${relative(folder, note.file)}:${note.line} ${note.path}: ${note.message}`)
        .join('\n')
    return { ...derivation, problemOf: about(derivation.problems), warningOf: about(derivation.warnings) }
  }

  /** Derives a module, and serves the functions that could be derived. */
  async function serve(file) {
    const derivation = read(file)
    const functions = await import(join(folder, file))
    const methods = Object.entries(derivation.contracts.methods).filter(([name]) => !derivation.problemOf(name))
    const contracts = { ...derivation.contracts, methods: Object.fromEntries(methods) }
    const logged = []
    const logger = { trace() {}, debug() {}, info() {}, error() {}, warn: (_, message) => logged.push(message) }
    const api = defineApi(Object.fromEntries(methods.map(([name]) => [name, functions[name]])), { contracts, logger })
    /** The result, or the code of the error. */
    const call = (...args) => api.call(...args).catch((error) => error.code)
    return { ...derivation, api, call, logged }
  }

  return { folder, write, read, serve }
}
