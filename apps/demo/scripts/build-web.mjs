// Bundles web/ into dist/web. Each file but the page gets its content's hash in its name, so it can be cached for good.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))
const outdir = join(root, 'dist/web')

rmSync(outdir, { recursive: true, force: true })
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: ['web/main.tsx', 'web/styles/main.css', 'web/icon.svg'],
  entryNames: '[name]-[hash]',
  loader: { '.svg': 'copy', '.woff2': 'file' },
  outdir,
  bundle: true,
  minify: true,
  format: 'esm',
  target: ['chrome111', 'firefox115', 'safari16.4'],
  metafile: true,
  logLevel: 'warning',
})

let page = readFileSync(join(root, 'web/index.html'), 'utf8')
for (const name of Object.keys(metafile.outputs).map((path) => basename(path))) {
  page = page.replace(`"/app/${name.replace(/-\w+\.\w+$/, extname(name))}"`, `"/app/${name}"`)
}
writeFileSync(join(outdir, 'index.html'), page)
