/** The requests per second in wrk's report. It throws unless all were served, or all were refused where that is the work. */
export function readRate(output: string, areRefused = false): number {
  const broken = /Socket errors:.*/.exec(output)
  const refusals = /Non-2xx or 3xx responses: (\d+)/.exec(output)
  const failure = broken ?? (areRefused ? undefined : refusals)
  if (failure) throw new Error(`wrk saw requests fail. ${failure[0]}`)
  if (areRefused && refusals?.[1] !== /(\d+) requests in/.exec(output)?.[1]) {
    throw new Error(`wrk saw requests served that should have been refused:\n${output}`)
  }
  const rate = Number(/^Requests\/sec:\s+([\d.]+)\s*$/m.exec(output)?.[1])
  if (!(rate > 0)) throw new Error(`wrk reported no answered requests:\n${output}`)
  return rate
}
