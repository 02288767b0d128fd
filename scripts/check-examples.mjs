// Compiles and runs the `ts` and `tsx` blocks of the given pages, or of all. CONTRIBUTING.md describes how to mark them.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { allPages, readPage } from './markdown.mjs'
import { root } from './workspace.mjs'

const run = promisify(execFile)
const EXPECTATION = /^(\s*)(?:const (\w+) = )?(\S.*?) \/\/ => (.+)$/gm

/** `expression // => value` becomes an assertion. The root package's subpaths are the packages themselves. */
function executable(code) {
  const asserted = code.replace(EXPECTATION, (_, indent, name, expression, value) =>
    name
      ? `${indent}const ${name} = ${expression}; expectEqual(${name}, ${value})`
      : `${indent}expectEqual(${expression}, ${value})`,
  )
  const header =
    "import { deepStrictEqual } from 'node:assert'; const expectEqual: (a: unknown, b: unknown) => void = deepStrictEqual;"
  return `${asserted === code ? 'export {};' : header}\n${asserted.replaceAll("from 'methodbox/", "from '@methodbox/")}`
}

// Under tests/, which depends on every package and on the frameworks that the examples use.
const folder = mkdtempSync(join(root, 'tests', '.examples-'))
const examples = []
/** The modules whose generated files are imported. */
const derived = new Set()
for (const page of process.argv.length > 2 ? process.argv.slice(2) : allPages()) {
  const { blocks } = readPage(page)
  // As in `generate api.ts#createApi`, a page's command may name the function that makes the model.
  const named = blocks.flatMap(({ code }) => code.match(/(?<=methodbox generate )[\w-]+\.ts#\w+/g) ?? [])
  for (const { language, flags, code, line } of blocks) {
    if (language !== 'ts' && language !== 'tsx') continue
    // `npm run test:runtimes` compiles and runs these, where their frameworks are installed.
    if (flags.includes('recipe')) continue
    const name = flags.find((flag) => flag.startsWith('file='))?.slice('file='.length)
    const file = join(folder, page, name ?? `line-${line}.${language}`)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, executable(code))
    for (const [, source] of code.matchAll(/from '\.\/([\w-]+)\.gen\.js'/g))
      derived.add(join(folder, page, named.find((each) => each.startsWith(`${source}.ts#`)) ?? `${source}.ts`))
    examples.push({ file, place: `${page}:${line}`, isRun: !flags.includes('no-run') })
  }
}

const faults = []
try {
  const compilerOptions = { rootDir: '.', outDir: null, declaration: false, jsx: 'react-jsx' }
  const config = { extends: '../../tsconfig.base.json', compilerOptions, include: ['**/*'], exclude: [] }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  for (const source of derived) {
    await run(process.execPath, [join(root, 'packages/cli/dist/bin.js'), 'generate', source]).catch((error) =>
      faults.push(error.stderr),
    )
  }
  await run(join(root, 'node_modules/.bin/tsc'), ['-p', '.'], { cwd: folder }).catch((error) =>
    faults.push(error.stdout),
  )
  const waiting = examples.filter(({ isRun }) => isRun)
  const worker = async () => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const { file, place } = next
      await run(process.execPath, [file.replace(/\.tsx?$/, '.js')], { cwd: dirname(file), timeout: 60_000 }).catch(
        (error) => faults.push(`${place} ${error.killed ? 'does not end' : 'fails'}:\n${error.stdout}${error.stderr}`),
      )
    }
  }
  await Promise.all([worker(), worker()])
} finally {
  rmSync(folder, { recursive: true })
}
console.log(
  faults.length > 0 ? faults.join('\n') : `All ${examples.length} examples compile, and those that can run, run.`,
)
process.exitCode = faults.length > 0 || examples.length === 0 ? 1 : 0
