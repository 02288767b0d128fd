// The project's Markdown, as the checks of the docs read it.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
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
  const text = readFileSync(join(root, page), 'utf8')
  const blocks = Array.from(text.matchAll(FENCE), ({ 2: info, 3: code, index }) => {
    const [language, ...flags] = info.split(/\s+/)
    return { language, flags, code, line: text.slice(0, index).split('\n').length }
  })
  return { blocks, prose: text.replace(FENCE, '') }
}
