const TOKEN =
  /\\[pP]\{[^}]*\}|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\.|\[(?:\\.|[^\]\\])*\]|\(\?<\w+>|\(\?<?[:=!]|\{\d+,?\d*\}|./gsu

const ALPHABET = [
  ...'aA0bB1cdefghijklmnopqrstuvwxyzCDEFGHIJKLMNOPQRSTUVWXYZ23456789 -_.,:;/@#+*=!?$%&()[]{}<>|\\^~"\'`\t\n',
]

/**
 * A short text that probably matches a pattern; enough for template literals and everyday patterns. Open-ended
 * repeats run `extra` more times than they must. The caller checks the result.
 */
export function patternSample(pattern: string, extra: number): string {
  const tokens: string[] = pattern.match(TOKEN) ?? []
  let next = 0

  function alternatives(): string {
    let first: string | undefined
    let text = ''
    for (let token = tokens[next++]; token !== undefined && token !== ')'; token = tokens[next++]) {
      if (token === '|') first ??= text
      else text += atom(token).repeat(repeats())
    }
    return first ?? text
  }

  function atom(token: string): string {
    if (token[0] === '(') {
      const inside = alternatives()
      return /[=!]$/.test(token) ? '' : inside
    }
    if (/^(?:[$^]|\\[bB])$/.test(token)) return ''
    if (token !== '.' && token[0] !== '[' && token[0] !== '\\') return token
    const one = new RegExp(token, /\\p\{/i.test(token) ? 'u' : '')
    return [...ALPHABET, ...token].find((character) => one.test(character)) ?? ''
  }

  function repeats(): number {
    const token = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' }[tokens[next] ?? ''] ?? tokens[next] ?? ''
    const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}$/.exec(token) ?? []
    if (least === undefined) return 1
    next += tokens[next + 1] === '?' ? 2 : 1
    return Math.min(Number(least) + (comma ? extra : 0), most ? Number(most) : 10_000)
  }

  return alternatives()
}
