/** One difference between two versions. */
export interface Finding {
  /** `unsure` may or may not break a caller; `note` does not. */
  readonly level: 'breaking' | 'unsure' | 'note'
  /** Where, such as `params.tags[]`. */
  readonly path: string
  readonly text: string
}

export const breaking = (text: string, path = ''): Finding => ({ level: 'breaking', path, text })
export const unsure = (text: string, path = ''): Finding => ({ level: 'unsure', path, text })
export const note = (text: string, path = ''): Finding => ({ level: 'note', path, text })

export const isSafe = (findings: readonly Finding[]): boolean => findings.every(({ level }) => level === 'note')

export const under = (step: string, findings: readonly Finding[]): Finding[] =>
  findings.map((finding) => ({ ...finding, path: step + finding.path }))

/** For findings about values that may never occur. */
export const doubted = (findings: readonly Finding[]): Finding[] =>
  findings.map((finding) => (finding.level === 'breaking' ? { ...finding, level: 'unsure' } : finding))

export const keyStep = (key: string): string =>
  /^[\p{L}_$][\p{L}\d_$-]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
