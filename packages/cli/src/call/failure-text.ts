import type { CallError, Issue } from '@methodbox/core'

/** A failed call, with a line for each issue that names the flag at fault. */
export function failureText({ code, message, issues = [], data }: CallError): string {
  return [
    `${code}: ${message}`,
    ...issues.map((issue) => `  ${flagOf(issue)}: ${issue.message}`),
    ...(data === undefined ? [] : [`  data: ${JSON.stringify(data)}`]),
  ].join('\n')
}

function flagOf({ instancePath, params }: Issue): string {
  const path = instancePath.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
  const named = params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty
  const [first, ...rest] = [...path.slice(1), ...(typeof named === 'string' ? [named] : [])]
  if (first === undefined) return 'params'
  return [/^\d+$/.test(first) ? `argument ${Number(first) + 1}` : `--${first}`, ...rest].join('.')
}
