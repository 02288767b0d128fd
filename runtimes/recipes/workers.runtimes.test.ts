import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe } from 'vitest'
import { project } from '../tools.mjs'
import { bundleWorker, startWorker } from '../workerd/start.mjs'
import { compiled, filesOf, itDoesMore, itGreets, serving } from './recipe.fixture.js'

let folder
beforeAll(async () => {
  folder = await compiled('workers', 'worker.ts')
})

describe('as the manual has it', () => itGreets(serving(async () => startWorker(await bundleWorker(folder)))))

describe('with more methods', () =>
  itDoesMore(
    serving(async () => {
      const read = (name) => readFileSync(join(folder, name))
      const files = { ...filesOf('workers'), 'worker.ts': read('more-worker.ts'), 'more.ts': read('more.ts') }
      const { directUrl, close } = await startWorker(await bundleWorker(project('more-workers', files)))
      // Miniflare's own entry does not pass on that a caller has left.
      return { url: directUrl, close }
    }),
  ))
