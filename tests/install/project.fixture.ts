import { exec } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { root } from '../../scripts/workspace.mjs'

export const SLOW = { timeout: 900_000 }

/** What a user's shell would have: none of the settings that `npm run` adds. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))|^NODE_(ENV|PATH)$/.test(name)),
)

/** An empty project outside the checkout. */
export function newProject() {
  const folder = mkdtempSync(join(tmpdir(), 'methodbox-user-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const write = (name, text) => writeFileSync(join(folder, name), text)
  const run = (command, settings) =>
    promisify(exec)(command, { cwd: folder, env: { ...env, ...settings } }).then(
      ({ stdout }) => stdout.trim(),
      (error) => Promise.reject(new Error(`${command}\n${error.stdout}${error.stderr}`)),
    )
  write('package.json', '{ "private": true }')
  return {
    folder,
    write,
    run,
    has: (name) => existsSync(join(folder, 'node_modules', name)),
    installed: () => readdirSync(join(folder, 'node_modules/@methodbox')),

    async installTarballs(...names) {
      await run(await run(`node "${root}scripts/pack.mjs" ${names.join(' ')}`, { PACK_DIR: folder }))
    },

    /** Compiles one program as ESM and as CommonJS, under TypeScript 5.9 and 7, and gives what each build prints. */
    async outputsOf(program) {
      await run('npm install --save-dev @types/node@20')
      for (const file of ['main.mts', 'main.cts']) write(file, program)
      const compilerOptions = {
        module: 'nodenext',
        target: 'es2023',
        strict: true,
        types: ['node'],
        skipLibCheck: false,
      }
      write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.mts', 'main.cts'] }))
      const versions = []
      const outputs = new Set()
      for (const tsc of [`"${root}tests/node_modules/.bin/tsc"`, `"${root}node_modules/.bin/tsc"`]) {
        versions.push(await run(`${tsc} --version`))
        await run(`${tsc} -p .`)
        for (const file of ['main.mjs', 'main.cjs']) outputs.add(await run(`node ${file}`))
      }
      if (!/^Version 5\.9\S+,Version 7\./.test(versions.join())) throw new Error(`Not the compilers meant: ${versions}`)
      return [...outputs]
    },
  }
}
