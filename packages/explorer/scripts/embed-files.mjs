// Writes dist/files.js: the viewer and our own page as strings, so that they can be served without a file system.
// swagger-ui-dist reports its installs to a third party, which is why it is copied here and is not a dependency.
import { createHash } from 'node:crypto'
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

const own = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const viewer = (name) => fileURLToPath(import.meta.resolve(`swagger-ui-dist/${name}`))

const copied = (name) => readFileSync(viewer(name), 'utf8').replace(/\/[/*]# sourceMappingURL=\S+\s*$/, '')
const bundled = (path) => buildSync({ entryPoints: [own(path)], bundle: true, write: false }).outputFiles[0].text

// In the order in which the page loads them.
const files = Object.entries({
  'swagger-ui.css': copied('swagger-ui.css'),
  'page.css': bundled('src/page/page.css'),
  'swagger-ui.js': copied('swagger-ui-bundle.js'),
  'page.js': bundled('src/page/main.ts'),
}).map(([name, text]) => {
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 12)
  return [name.replace('.', `.${hash}.`), { type: name.endsWith('.css') ? 'text/css' : 'text/javascript', text }]
})

mkdirSync(own('dist/swagger-ui'), { recursive: true })
for (const name of ['LICENSE', 'NOTICE', 'swagger-ui-bundle.js.LICENSE.txt']) {
  copyFileSync(viewer(name), own(`dist/swagger-ui/${name}`))
}
const banner = '/*! Holds Swagger UI, under the Apache License 2.0. Its notices are in the folder swagger-ui. */'
writeFileSync(own('dist/files.js'), `${banner}\nexport const FILES = new Map(${JSON.stringify(files)})\n`)
