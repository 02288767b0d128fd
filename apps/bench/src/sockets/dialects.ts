/** What a message from a server says. A reply to a call is both a value and the end. */
export interface Said {
  readonly value?: unknown
  readonly isEnd?: boolean
  readonly isError?: boolean
}

/** How one library's client words a call on a WebSocket, and how its server answers. */
export interface Dialect<Message = never> {
  request(id: number, name: 'add' | 'count', params: object): object
  read(message: Message): Said
}

const jsonRpc: Dialect<{ params?: { value: unknown }; result?: unknown; error?: unknown }> = {
  request: (id, method, params) => ({ jsonrpc: '2.0', id, method, params }),
  read: ({ params, result, error }) =>
    params ? { value: params.value } : { value: result ?? undefined, isEnd: true, isError: error !== undefined },
}

const trpc: Dialect<{ result?: { type: string; data?: { sum?: number } } }> = {
  request: (id, path, input) => ({ id, method: path === 'add' ? 'mutation' : 'subscription', params: { path, input } }),
  read: ({ result }) => ({
    value: result?.data,
    isEnd: result?.type === 'stopped' || result?.data?.sum !== undefined,
    isError: !result,
  }),
}

type Wrapped = { json?: unknown } | undefined

const orpc: Dialect<{ p: { s?: number; b: Wrapped; e?: string; d: Wrapped } }> = {
  request: (i, name, json) => ({ i, p: { u: `/${name}`, b: { json } } }),
  read: ({ p: { s: status, b: body, e: event, d: data } }) => ({
    value: (body ?? data)?.json,
    isEnd: body !== undefined || event === 'done',
    isError: status !== undefined || event === 'error',
  }),
}

export const dialects = { methodbox: jsonRpc, trpc, orpc } satisfies Record<string, Dialect>
