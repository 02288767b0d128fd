import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, extname, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Model } from '@methodbox/core'
import { createJiti } from 'jiti'
import { readText } from '../read-json.js'
import { UsageError } from '../usage-error.js'
import { findModel } from './find-model.js'

/** What a lone file may import with nothing installed beside it. It then gets the command's own copy. */
const LENT = {
  core: () => import('@methodbox/core'),
  codec: () => import('@methodbox/codec'),
  errors: () => import('@methodbox/errors'),
  value: () => import('@methodbox/value'),
}

/** The packages are installed one by one, or as entries of the single package. */
const PREFIXES = ['@methodbox', 'methodbox']

export const isModulePath = (target: string): boolean => /\.[cm]?[jt]sx?$/i.test(splitTarget(target).path)

/** `api.ts#admin` names one export of a file. */
export function splitTarget(target: string): { path: string; exported?: string | undefined } {
  const [, path, exported] = /^(.+)#([^#/\\.]+)$/.exec(target) ?? []
  return path && !existsSync(target) ? { path, exported } : { path: target }
}

/** The model that a .ts or .js file exports, or one made of its functions. */
export async function loadModel(target: string): Promise<Model> {
  const { path, exported } = splitTarget(target)
  const source = await readText(path)
  if (!isModulePath(target)) throw new UsageError(`${path} is not a module. Give a .ts or .js file.`)
  const filename = realpathSync(resolve(path))
  try {
    return findModel(await evaluate(filename, source), { path, exported, title: basename(path, extname(path)) })
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`Cannot load ${path}: ${explain(error)}`, { cause: error })
  }
}

// Not a loader built on esbuild, which renames a parameter that shadows an outer name. Callers know it by its name.
async function evaluate(filename: string, source: string): Promise<unknown> {
  const virtualModules = await lentTo(filename)
  const jiti = createJiti(filename, { virtualModules, nativeModules: PREFIXES, fsCache: false, tsconfigPaths: true })
  // Node itself reads a file only as UTF-8.
  const forceTranspile = !readFileSync(filename, 'utf8').endsWith(source) || undefined
  await jiti.evalModule(source, { filename, async: true, forceTranspile })
  // What that gives is a proxy, in which the default export and the named ones run together.
  return jiti.cache[filename]?.exports ?? import(pathToFileURL(filename).href)
}

async function lentTo(filename: string): Promise<Record<string, unknown>> {
  const { esmResolve } = createJiti(filename, { fsCache: false })
  const lent: Record<string, unknown> = Object.create(null)
  for (const [name, load] of Object.entries(LENT)) {
    for (const specifier of PREFIXES.map((prefix) => `${prefix}/${name}`)) {
      if (!esmResolve(specifier, { try: true })) lent[specifier] = await load()
    }
  }
  return lent
}

/** An error with the frames of the user's own code, and without the loader's. */
function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error.name === 'DeclarationError') return error.message
  const isOwn = (line: string) => /^\s+at .*:\d+:\d+/.test(line) && !/node_modules|node:/.test(line)
  const frames = (error.stack ?? '').split('\n').filter((line) => isOwn(line) && !line.includes(HERE))
  return [error.message.trimEnd(), ...frames].join('\n')
}

const HERE = fileURLToPath(new URL('..', import.meta.url))
