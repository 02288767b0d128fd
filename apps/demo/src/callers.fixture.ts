import { on, once } from 'node:events'
import { WebSocket } from 'ws'

export const JFK_TO_LAX = { fromCode: 'JFK', toCode: 'LAX' }

/** Calls a running demo with nothing but `fetch`. A failure is thrown as an object with the error's `code`. */
export function caller(url: string, protocol: 'api' | 'rpc' = 'api', token?: string) {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) }
  return async (method: string, params: object = {}) => {
    const [path, body] =
      protocol === 'api' ? [`api/${method}`, params] : ['rpc', { jsonrpc: '2.0', id: 1, method, params }]
    const response = await fetch(`${url}/${path}`, { method: 'POST', headers, body: JSON.stringify(body) })
    const answer = await response.json()
    if (!response.ok) throw answer
    if (answer.error) throw answer.error.data
    return protocol === 'api' ? answer : answer.result
  }
}

/** Makes a user and gives their token. */
export async function signUp(call: ReturnType<typeof caller>, username: string): Promise<string> {
  const credentials = { username, password: 'correct horse' }
  await call('users.create', credentials)
  return (await call('users.login', credentials)).token
}

/** Opens the WebSocket. `receive` gives the next message. */
export async function openSocket(url: string, token?: string, others = {}) {
  const headers = { ...others, ...(token && { authorization: `Bearer ${token}` }) }
  const socket = new WebSocket(`${url.replace('http', 'ws')}/rpc`, { headers })
  const messages = on(socket, 'message')
  await once(socket, 'open')
  return {
    send: (method: string, params: object = {}) =>
      socket.send(JSON.stringify({ jsonrpc: '2.0', id: method, method, params })),
    receive: async () => JSON.parse((await messages.next()).value[0]),
    close: () => socket.close(),
  }
}

/** Watches a flight over Server-Sent Events. `seats` gives the numbers so far, and `ended` gives all that was sent. */
export async function watchSeats(url: string, flightId: number) {
  const response = await fetch(`${url}/api/flights.watch?flightId=${flightId}`)
  let text = ''
  const read = async () => {
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) text += chunk
    return text
  }
  return {
    seats: () => Array.from(text.matchAll(/"seatsLeft":(\d+)\}/g), ([, seats]) => Number(seats)),
    ended: read().catch((error) => `${text}${error}`),
  }
}
