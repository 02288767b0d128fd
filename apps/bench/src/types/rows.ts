import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { manifestOf } from '../harness/environment.js'
import { BENCH, OUT, save } from '../harness/paths.js'
import { pinned } from '../harness/pinning.js'
import { type Contender, OURS, type Row } from '../harness/row.js'
import { dialects, projectOf } from './projects.js'

/** Runs a compiler on a project, and gives its errors. */
function compile(compiler: string, folder: string, ...flags: string[]): string[] {
  const args = [join(BENCH, 'node_modules', compiler, 'bin/tsc'), '-p', folder, '--pretty', 'false', ...flags]
  const { status, stdout, stderr } = spawnSync(...pinned('work', process.execPath, args), { encoding: 'utf8' })
  const errors = stdout.match(/^.*error TS\d+.*$/gm) ?? []
  if (status !== 0 && errors.length === 0) throw new Error(`The compiler failed: ${stdout}${stderr}`)
  return errors
}

function typeCheck(name: keyof typeof dialects, compiler: string): Contender {
  const folder = join(OUT, 'types', name.replace(/\W.*/, '').toLowerCase())
  return {
    name,
    async start() {
      for (const [file, text] of Object.entries(projectOf(dialects[name]))) save(join(folder, file), text)
      const emit = ['--declaration', '--emitDeclarationOnly', '--outDir', join(folder, 'declarations')]
      // Only ours has a target, but this also brings either side's files into the disk cache.
      const declarationErrors = compile(compiler, folder, ...emit).length
      return {
        async sample() {
          const start = performance.now()
          const errors = compile(compiler, folder, '--noEmit')
          if (errors.length > 0) throw new Error(`The project does not type-check:\n${errors.slice(0, 5).join('\n')}`)
          return { ms: performance.now() - start, declarationErrors }
        },
        stop: async () => {},
      }
    },
  }
}

function rowOf(compiler: string): Row {
  const [major] = manifestOf(compiler).version.split('.')
  const against = 'tRPC + Zod'
  return {
    id: `types/typescript-${major}`,
    title: `TypeScript ${major}`,
    plan: { rounds: 3, roundsPerProcess: 3, seconds: 0, warmUpSeconds: 0 },
    contenders: [typeCheck(OURS, compiler), typeCheck(against, compiler)],
    comparisons: [
      { label: 'type check', figure: 'ms', unit: 'ms', against, target: ['at most', 1] },
      { label: 'errors in emitting declarations', figure: 'declarationErrors', unit: 'count', target: ['at most', 0] },
    ],
  }
}

export const typeRows: Row[] = ['typescript', 'typescript5'].map(rowOf)
