import { realpathSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { DeriveError, derive } from '@methodbox/derive'
import { untilInterrupted } from '../interrupt.js'
import { readOptions } from '../options.js'
import { print, printError, readable } from '../output.js'
import { readText } from '../read-json.js'
import { FileWatcher } from '../serve/file-watcher.js'
import { noteText, uncheckedLines, unservedLines } from '../source/derived-notes.js'
import { isModulePath, splitTarget } from '../source/module-path.js'
import { COMMAND_USAGE } from '../usage.js'
import { UsageError } from '../usage-error.js'
import { replaceFile } from '../write-file.js'
import { isCurrent, type OutputFile, outputFiles } from './output-files.js'

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  watch: { type: 'boolean', short: 'w' },
  check: { type: 'boolean' },
} as const

interface Job {
  readonly target: string
  readonly outputs: readonly OutputFile[]
  readonly check: boolean | undefined
}

export async function generateCommand(args: string[]): Promise<number> {
  const { values, positionals } = readOptions('generate', args, OPTIONS)
  if (values.help) return print(COMMAND_USAGE.generate).then(() => 0)
  const [target] = positionals
  if (!target || positionals.length > 1)
    throw new UsageError('generate needs one module. See methodbox generate --help.')
  if (values.header) throw new UsageError('--header is not an option of generate. See methodbox generate --help.')
  if (values.watch && values.check) throw new UsageError('--check does not go with --watch. Keep one of them.')
  const { path } = splitTarget(target)
  await readText(path)
  if (!isModulePath(target)) throw new UsageError(`${path} is not a module. Give a .ts or .js file.`)
  const job = { target, outputs: outputFiles(path, values.out), check: values.check }
  return values.watch ? keepGenerating(job) : generate(job)
}

async function generate(
  { target, outputs, check }: Job,
  onFiles?: (files: readonly string[]) => void,
): Promise<number> {
  const { path, exported } = splitTarget(target)
  let derivation: ReturnType<typeof derive>
  try {
    derivation = derive(path, { exported, onFiles })
  } catch (error) {
    throw error instanceof DeriveError ? new UsageError(error.message) : error
  }
  const { problems, warnings, contracts } = derivation
  for (const warning of warnings) printError(`warning: ${noteText(warning)}`)
  if (problems.length > 0) {
    for (const problem of problems) printError(noteText(problem))
    throw new UsageError(
      `${counted(new Set(problems.map(({ method }) => method)).size)} cannot be derived. Nothing was written.`,
    )
  }
  const stale = outputs.filter((output) => !isCurrent(output, derivation.text(output.kind)))
  const names = (files: readonly OutputFile[]) => files.map((file) => relative('', file.path)).join(' and ')
  if (check && stale.length > 0) {
    printError(`Out of date: ${names(stale)}. Run this command without --check.`)
    return 1
  }
  for (const output of stale) replaceFile(output.path, derivation.text(output.kind))
  const outcome = stale.length > 0 ? `Wrote ${names(stale)}` : `Up to date: ${names(outputs)}`
  const summary = [...uncheckedLines(derivation.unchecked), ...unservedLines(derivation.unserved)]
  await print(readable([`${outcome}, with ${counted(Object.keys(contracts.methods).length)}.`, ...summary].join('\n')))
  return 0
}

const counted = (count: number) => `${count} ${count === 1 ? 'method' : 'methods'}`

async function keepGenerating(job: Job): Promise<number> {
  const written = job.outputs.map(({ path }) => resolve(path))
  const watcher = new FileWatcher(written)
  const interrupted = untilInterrupted()
  watcher.add([realpathSync(splitTarget(job.target).path)], Date.now())
  for (;;) {
    const startedAt = Date.now()
    const changed = watcher.nextChange()
    await generate(job, (files) => watcher.add(files, startedAt)).catch((error) => {
      printError(`methodbox: ${error.message}`)
      watcher.takeAnySource()
    })
    printError('Waiting for a change.')
    if ((await Promise.race([changed, interrupted])) === undefined) return 0
  }
}
