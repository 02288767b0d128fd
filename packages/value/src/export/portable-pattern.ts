const SYNTAX = /[\^$\\.*+?()[\]{}|/]/

/**
 * A pattern that means the same under the `u` flag, which other validators set. Without the flag any mark may be
 * escaped, as in `\@`, and a hyphen beside a class is a hyphen, as in `[\w-.]`.
 */
export function portablePattern(pattern: string): string {
  if (isUnicode(pattern)) return pattern
  const mended = pattern.replace(/\[(?:\\.|[^\]\\])*\]|\\.|\{\d+,?\d*\}|[{}\]]/gs, (token) => {
    if (token.startsWith('[')) return mendedClass(token)
    return token.length === 1 ? `\\${token}` : token.startsWith('\\') ? mendedEscape(token) : token
  })
  return isUnicode(mended) ? mended : pattern
}

function mendedClass(text: string): string {
  const tokens = text.match(/\\.|./gs) ?? []
  const isClass = (token = '') => /^\\[dsw]$/i.test(token)
  const mended = tokens.map((token, index) => {
    if (token === '-' && (isClass(tokens[index - 1]) || isClass(tokens[index + 1]))) return '\\-'
    return token.startsWith('\\') && token !== '\\-' ? mendedEscape(token) : token
  })
  return mended.join('')
}

function mendedEscape(token: string): string {
  const mark = token.slice(1)
  return /[a-z\d]/i.test(mark) || SYNTAX.test(mark) ? token : mark
}

function isUnicode(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, 'u'))
  } catch {
    return false
  }
}
