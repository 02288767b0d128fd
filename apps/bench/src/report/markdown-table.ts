/** Figures are set to the right. A column with nothing in it is left out. */
export function markdownTable(lines: readonly Record<string, string>[]): string {
  if (lines.length === 0) return ''
  const cellsUnder = (head: string) => lines.map((line) => line[head] ?? '')
  const heads = [...new Set(lines.flatMap(Object.keys))].filter((head) => cellsUnder(head).some(Boolean))
  const rules = heads.map((head, index) =>
    index > 0 && cellsUnder(head).every((cell) => /^(\d|$)/.test(cell)) ? '---:' : '---',
  )
  const body = lines.map((line) => heads.map((head) => line[head] ?? ''))
  return [heads, rules, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
