const AT = '2030-01-31T09:00:00.000Z'
const cat = { kind: 'cat', born: AT }
const dog = { kind: 'dog', tricks: ['sit'] }

/** For each method of every-kind.fixture.ts: a `value` that it takes, then others, most of which it refuses. */
export const VALUES = {
  person: [
    { email: 'a@b.co', age: 3, password: 'x' },
    { email: 'a', role: 'king', age: -1 },
  ],
  patch: [{ age: null }, { email: 1 }],
  pet: [cat, dog, { kind: 'cat', born: 'soon' }, { kind: 'dog', tricks: ['a', 'a'] }, { kind: 'fox' }],
  mixed: [1, AT, [dog], { a: 1 }, [{ kind: 'dog' }], { a: 'b' }, 'soon'],
  both: [{ a: 1, b: '2030-01-31' }, { a: 1 }],
  tree: [
    { name: 'a', kids: [{ name: 'b', kids: [] }] },
    { name: 'a', kids: [{ kids: [{}] }] },
  ],
  tuple: [
    ['a', 1],
    ['a', 'b', 'c'],
  ],
  record: [{ a: cat, b: dog }, { a: { kind: 'dog' } }],
  codecs: [
    { big: '1', bytes: 'AQ==', url: 'https://a.example/', at: AT },
    { big: 'x', bytes: '!', url: '', at: [] },
  ],
  containers: [
    { map: [['a', cat]], set: [AT], json: JSON.stringify(dog) },
    { map: [['a', dog]], set: [1], json: '{}' },
    { map: [], set: [], json: '{"kind":"dog","tricks":[1]}' },
  ],
  file: [
    { name: 'a.txt', type: 'text/plain', data: 'YQ==' },
    { name: 'a.png', type: 'image/png', data: 'YQ==' },
  ],
  raw: [
    { a: 1, b: 2, x1: [1] },
    { a: 1, x1: [2] },
    { never: 1, x1: 1 },
  ],
  zod: [
    { at: AT, bare: AT, either: { a: 1 } },
    { at: 1, bare: 'soon', either: { a: 0.5 } },
  ],
  valibot: [{ name: 'Ada' }, { name: 'A' }],
  arktype: [
    { name: 'Ada', either: ['a'], extra: 1 },
    { name: 'A', either: [1] },
  ],
  'derived.shape': [
    { kind: 'group', made: AT, parts: [{ kind: 'circle', radius: 1 }] },
    { kind: 'group', parts: [{ kind: 'circle' }] },
  ],
  'derived.inferred': [
    { at: AT, ids: ['1'] },
    { at: AT, ids: [] },
    { at: 1, ids: ['x'] },
  ],
  'derived.ticks': [0, 'soon'],
  unchecked: [{ any: 1 }],
  args: [cat, dog],
}

/** The methods that take nothing. */
export const BARE = ['declared', 'undeclared', 'refused', 'wrong', 'download', 'pets']

const posting = (body, type = 'application/json') => ({ method: 'POST', body, headers: { 'content-type': type } })
const message = (method, params) => posting(JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }))
const pascal = (name) => name.replace(/(?:^|\.)(\w)/g, (_, letter) => letter.toUpperCase())

function pairs(value, key) {
  if (typeof value !== 'object' || value === null) return [[key, String(value)]]
  return Object.entries(value).flatMap(([name, inner]) => pairs(inner, key ? `${key}[${name}]` : name))
}

function xml(value, name) {
  if (Array.isArray(value)) return value.map((item) => xml(item, name)).join('')
  const inner =
    typeof value === 'object' && value ? Object.entries(value).map(([key, each]) => xml(each, key)) : [value]
  return `<${name}>${inner.join('')}</${name}>`
}

function framed(text) {
  const bytes = Buffer.concat([Buffer.alloc(5), Buffer.from(text)])
  bytes.writeUInt32BE(bytes.length - 5, 1)
  return bytes
}

/** One call, in each way that there is to make it. */
export function waysToCall(name, params) {
  const json = JSON.stringify(params)
  const operation = xml(params, pascal(name)).replace('>', ' xmlns="urn:kinds">')
  const envelope = `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${operation}</s:Body></s:Envelope>`
  const connect = `/connect/kinds.Kinds/${pascal(name)}`
  return [
    [`/api/${name}`, posting(json)],
    [`/api/${name}?${new URLSearchParams(pairs(params))}`, { headers: { 'accept-language': 'de' } }],
    ['/rpc', message(name, params)],
    ['/rpc', message(name, Object.values(params))],
    ['/mcp', message('tools/call', { name, arguments: params })],
    [connect, posting(json)],
    [connect, posting(framed(json), 'application/connect+json')],
    [connect, posting(Buffer.alloc(0), 'application/proto')],
    [connect, posting(framed(''), 'application/grpc-web+proto')],
    ['/soap', posting(envelope, 'text/xml')],
  ]
}

const upload =
  '--b\r\ncontent-disposition: form-data; name="value"; filename="a.txt"\r\ncontent-type: text/plain\r\n\r\na\r\n--b--\r\n'

/** Requests that are answered with 200. */
export const OTHERS = [
  ['/api/openapi.json'],
  ['/api/pets/7'],
  ['/api/file', posting(upload, 'multipart/form-data; boundary=b')],
  ['/rpc', message('rpc.discover')],
  [
    '/mcp',
    message('initialize', { protocolVersion: '2025-11-25', capabilities: {}, clientInfo: { name: 'a', version: '1' } }),
  ],
  ['/mcp', message('tools/list')],
  ['/soap?wsdl'],
  [
    '/connect/grpc.reflection.v1.ServerReflection/ServerReflectionInfo',
    posting(framed('\x22\x0bkinds.Kinds'), 'application/connect+proto'),
  ],
]
