// The project's Markdown, as the checks of the docs read it.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { root } from './workspace.mjs'

/** Every page but the generated reports, by its path from the root. */
export function allPages() {
  const listed = execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard', '*.md'], { cwd: root })
  return String(listed)
    .split('\n')
    .filter((page) => page && !page.startsWith('api/') && existsSync(join(root, page)))
}

const FENCE = /^( *)```(.*)\n([\s\S]*?)^\1```$/gm

/** A page's code blocks, and its text without them. */
export function readPage(page) {
  const text = readFileSync(resolve(root, page), 'utf8')
  const blocks = Array.from(text.matchAll(FENCE), ({ 2: info, 3: code, index }) => {
    const [language, ...flags] = info.split(/\s+/)
    return { language, flags, code, line: text.slice(0, index).split('\n').length }
  })
  return { blocks, prose: text.replace(FENCE, '') }
}

/** A page's links to files and headings. */
export const linksOf = (page) =>
  Array.from(
    readPage(page)
      .prose.replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^)\s]+)\)/g),
    ([, link]) => link,
  ).filter((link) => !/^[a-z]+:/.test(link))

/** The links in an unpacked package that lead to nothing in it. */
export function brokenLinksIn(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((file) => /^(?!node_modules).*\.md$/.test(file))
  return pages.flatMap((page) =>
    linksOf(join(folder, page))
      .filter((link) => {
        const target = join(dirname(page), link.split('#')[0])
        return target.startsWith('..') || !existsSync(join(folder, target))
      })
      .map((link) => `${page}: ${link}`),
  )
}
