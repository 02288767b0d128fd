import { expect, test } from 'vitest'
import { brokenLinksIn } from '../../scripts/markdown.mjs'
import { packages, root } from '../../scripts/workspace.mjs'
import { newProject, SLOW } from './project.fixture.js'

// This installs what is committed, not what is in the working tree.
test('the root package installs from git, with every entry, its types and the command', SLOW, async () => {
  const project = newProject()
  await project.run('npm install --save-dev typescript@5.9 @tanstack/query-core @opentelemetry/api')
  await project.run(`npm install "git+file://${root.replace(/\/$/, '')}"`)
  expect(['methodbox', '@methodbox', 'express', 'koa'].map(project.has)).toEqual([true, false, false, false])
  // The guides also point at the demo's sources, which only the repository has.
  const broken = brokenLinksIn(`${project.folder}/node_modules/methodbox`)
  expect(broken.filter((link) => !/^docs\/.*apps\/demo\/(?:src|web)/.test(link))).toEqual([])

  const entries = packages.flatMap(({ entries }) => entries).filter(({ name }) => name !== 'value/typebox')
  const program = `
    ${entries.map(({ name }, index) => `import * as entry${index} from 'methodbox/${name}'`).join('\n')}
    import { createClient, overHttp } from 'methodbox/client'
    import { CallError, defineApi, Type } from 'methodbox/core'
    import * as errors from 'methodbox/errors'
    import { serve } from 'methodbox/http/node'
    import * as value from 'methodbox/value'
    const api = defineApi({ add: (a: number, b: number) => a + b })
    serve(api, { port: 0 }).then(async ({ url, close }) => {
      const sum: number = await createClient<typeof api>(overHttp(url)).call('add', [1, 2])
      const loaded = [${entries.map((_, index) => `entry${index}`)}].every((entry) => Object.keys(entry).length > 0)
      console.log(sum, loaded, CallError === errors.CallError, Type === value.Type)
      await close()
    })`
  expect(await project.outputsOf(program)).toEqual(['3 true true true'])

  project.write('api.ts', 'export const add = (a: number, b: number) => a + b')
  expect(await project.run('npx methodbox call api.ts add --a 1 --b 2')).toBe('3')
  expect(await project.run('npx methodbox describe api.ts')).toContain('add(a: number, b: number)')

  project.write(
    'me.ts',
    "import type { Context } from 'methodbox/core'\nexport const me = (ctx: Context) => ctx.locale",
  )
  expect(await project.run('npx methodbox generate me.ts')).toBe('Wrote me.gen.ts, with 1 method.')
  expect(await project.run('npx tsc --version')).toMatch(/^Version 5\.9\./)
})
