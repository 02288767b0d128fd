// Checks that each link between the project's pages leads to a file and a heading, and that the index lists every page.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { allPages, linksOf, readPage } from './markdown.mjs'
import { root } from './workspace.mjs'

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  Array.from(readPage(page).prose.matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )

const INDEX = 'docs/README.md'
const listed = new Set([INDEX, ...linksOf(INDEX).map((link) => join(dirname(INDEX), link))])

const faults = []
let count = 0
for (const page of allPages()) {
  for (const link of linksOf(page)) {
    const [path, anchor] = link.split('#')
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(root, target))) faults.push(`${page}: ${link} leads to no file`)
    else if (anchor && !anchorsOf(target).includes(anchor)) faults.push(`${page}: ${link} leads to no heading`)
    count++
  }
  if (page.startsWith('docs/') && !listed.has(page)) faults.push(`${INDEX} does not list ${page}`)
}
console.log(faults.length > 0 ? faults.join('\n') : `All ${count} links lead somewhere.`)
process.exitCode = faults.length > 0 ? 1 : 0
