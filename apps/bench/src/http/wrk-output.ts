/** The requests per second in wrk's report. It throws if any request failed, since errors are quick to answer. */
export function readRate(output: string): number {
  const failure = /^\s*((?:Non-2xx or 3xx responses|Socket errors):.*)$/m.exec(output)
  if (failure) throw new Error(`wrk saw requests fail. ${failure[1]}`)
  const rate = Number(/^Requests\/sec:\s+([\d.]+)\s*$/m.exec(output)?.[1])
  if (!(rate > 0)) throw new Error(`wrk reported no answered requests:\n${output}`)
  return rate
}
