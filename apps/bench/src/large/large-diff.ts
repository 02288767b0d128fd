import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { OUT, save } from '../harness/paths.js'
import type { Subject } from '../harness/subject.js'
import type { LinkedOptions } from '../work/linked-model.js'

const COMMAND = join(dirname(createRequire(import.meta.url).resolve('@methodbox/cli/package.json')), 'dist/bin.js')

const moduleOf = (name: string, options: LinkedOptions) =>
  save(
    join(OUT, 'large', `${name}.mjs`),
    `import { defineApi } from '@methodbox/core'
import { linkedModel } from '../../dist/work/linked-model.js'
const { methods, refs } = linkedModel(${JSON.stringify(options)})
export default defineApi(methods, { refs })
`,
  )

/** The whole command, with the loading of both modules. */
function diff(before: string, after: string, verdict: RegExp): number {
  const start = performance.now()
  const { stdout } = spawnSync(process.execPath, [COMMAND, 'diff', before, after], { encoding: 'utf8' })
  assert.match(stdout, verdict)
  return performance.now() - start
}

export function prepare(): Subject {
  const [before, same, changed] = [moduleOf('before', {}), moduleOf('same', {}), moduleOf('changed', { changed: 300 })]
  return {
    sample: async () => ({
      sameMs: diff(before, same, /Nothing in the contracts would break/),
      changedMs: diff(before, changed, /\n500 changes would break/),
    }),
  }
}
