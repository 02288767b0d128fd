// Checks each package as it would be published, and holds its public API to the report in api/. `--write` renews those.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { brokenLinksIn } from './markdown.mjs'
import { packages, root } from './workspace.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'methodbox-packages-'))
const faults = []

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  if (status !== 0) faults.push(`${command} ${args.join(' ')}\n${stdout}${stderr}`)
}

function checkTarball({ name, folder, entries }) {
  const tarball = join(scratch, `${name}.tgz`)
  const tool = (command) => join(root, 'scripts/node_modules/.bin', command)
  run(folder, 'npx', '-y', 'pnpm@10', 'pack', '--out', tarball)
  const unpacked = join(scratch, name)
  mkdirSync(unpacked)
  run(unpacked, 'tar', '-xzf', tarball, '--strip-components=1')
  faults.push(...brokenLinksIn(unpacked).map((link) => `In the tarball of ${name}, ${link} leads to no file.`))
  for (const file of ['README.md', 'LICENSE', ...(existsSync(join(folder, 'CHANGELOG.md')) ? ['CHANGELOG.md'] : [])])
    if (!existsSync(join(unpacked, file))) faults.push(`The tarball of ${name} has no ${file}.`)
  run(scratch, tool('publint'), 'run', tarball, '--strict')
  // They are ESM, which `require()` loads from Node 20.19 on; attw's other profiles ask for CommonJS files.
  if (entries.length > 0) run(scratch, tool('attw'), tarball, '--profile', 'esm-only')
}

const reportOf = (entry) => `${entry.name.replaceAll('/', '-')}.api.md`

function checkReport({ folder }, entry) {
  const types = join(folder, entry.types)
  const compilerOptions = { module: 'nodenext', target: 'es2023', strict: true, skipLibCheck: true, types: ['node'] }
  const quiet = { default: { logLevel: 'none' } }
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: reportOf(entry),
        reportFolder: join(root, 'api'),
        reportTempFolder: scratch,
        // A type that an export mentions is as much a promise as the export.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  })
  const isWriting = process.argv.includes('--write')
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: isWriting,
    messageCallback: (message) => Object.assign(message, { handled: message.logLevel !== 'error' }),
  })
  if (errorCount > 0) faults.push(`The public API of ${entry.name} cannot be read.`)
  if (!apiReportChanged || isWriting) return
  const { stdout } = spawnSync('diff', ['-uN', join(root, 'api', reportOf(entry)), join(scratch, reportOf(entry))])
  faults.push(`The public API of ${entry.name} has changed. If that is meant, run this again with --write.\n${stdout}`)
}

try {
  mkdirSync(join(root, 'api'), { recursive: true })
  for (const each of packages) {
    checkTarball(each)
    for (const entry of each.entries) checkReport(each, entry)
  }
  const reports = packages.flatMap(({ entries }) => entries.map(reportOf))
  for (const file of readdirSync(join(root, 'api')))
    if (!reports.includes(file)) faults.push(`The entry of api/${file} is gone.`)
} finally {
  rmSync(scratch, { recursive: true })
}
console.log(
  faults.length > 0
    ? faults.join('\n')
    : `All ${packages.length} packages are fit to publish, with their APIs as reported.`,
)
process.exitCode = faults.length > 0 ? 1 : 0
