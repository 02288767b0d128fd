/** The Server-Sent Events in a body, as their type, data and id. One that is cut short is not given. */
export async function* readEvents(response: Response, signal: AbortSignal): AsyncGenerator<[string, string, string?]> {
  // Piping with the signal lets go of the body even if a `fetch` that was passed in pays the signal no heed.
  const reader = response.body?.pipeThrough(new TextDecoderStream('utf-8', { fatal: true }), { signal }).getReader()
  let unfinished = ''
  let type = ''
  let data = ''
  let id: string | undefined
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    const lines = chunk.value.split('\n')
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop() as string
    for (const line of lines) {
      if (line.startsWith('data:')) data += `${line.slice(5)}\n`
      else if (line.startsWith('event:')) type = line.slice(6).trim()
      else if (line.startsWith('id:')) id = line.replace(/^id: ?|\r$/g, '')
      else if (!line.trim()) {
        if (type || data) yield [type, data, id]
        type = data = ''
      }
    }
  }
}
