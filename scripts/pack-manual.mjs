// Runs in a package's folder around packing it. `add` copies what its README links to into manual/, and points the README
// there, so that the links work where the package is installed. `remove` undoes that.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { posix, relative, sep } from 'node:path'
import { root } from './workspace.mjs'

const { basename, dirname, join } = posix
const here = relative(root, '.').replaceAll(sep, '/')

/** Code, which is passed over, or a link to a file: its label, its path, and its anchor. */
const LINK = /^ *```[\s\S]*?^ *```$|`[^`\n]*`|(!?\[(?:[^[\]]|\[\])*\])\((?![a-z]+:|#)([^)\s#]+)([^)\s]*)\)/gm

/** Gives each link the path that `lead` gives. With none, its label is left as text. */
const relinked = (text, lead) =>
  text.replace(LINK, (whole, label, path, anchor) => {
    if (!label) return whole
    const target = lead(path, label.startsWith('!'))
    return target ? `${label}(${target}${anchor})` : label.replace(/^!?\[|\]$/g, '')
  })

const rewriteReadme = (lead) => writeFileSync('README.md', relinked(readFileSync('README.md', 'utf8'), lead))

function remove() {
  rewriteReadme((path) => (path.startsWith('manual/') ? posix.relative(here, path.slice('manual/'.length)) : path))
  for (const added of ['manual', 'LICENSE']) rmSync(added, { recursive: true, force: true })
}

function add() {
  // pnpm would add it, but not to a package that has the licences of others in it.
  cpSync(`${root}LICENSE`, 'LICENSE')
  const copied = new Set()
  rewriteReadme((path) => {
    const file = join(here, path)
    if (!existsSync(root + file) || !statSync(root + file).isFile())
      throw new Error(`${here}/README.md links to ${path}, which is not a file, so it cannot go in the tarball.`)
    copied.add(file)
    return `manual/${file}`
  })
  // A Set's iteration takes in the pictures that are added on the way.
  for (const file of copied) {
    mkdirSync(dirname(`manual/${file}`), { recursive: true })
    if (!file.endsWith('.md')) {
      cpSync(root + file, `manual/${file}`)
      continue
    }
    const text = relinked(readFileSync(root + file, 'utf8'), (path, isPicture) => {
      if (isPicture) copied.add(join(dirname(file), path))
      return copied.has(join(dirname(file), path)) ? path : undefined
    })
    const note = `This is a copy of \`${file}\` for @methodbox/${basename(here)}. The whole manual is in Methodbox's repository.`
    writeFileSync(`manual/${file}`, `${text}\n---\n\n${note}\n`)
  }
}

// Also before adding, in case the last packing was cut short.
remove()
if (process.argv[2] === 'add') add()
