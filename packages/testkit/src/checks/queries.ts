import assert from 'node:assert/strict'
import { FORM_TYPE } from '../caller.js'
import { type Check, check } from '../check.js'
import { plain } from '../protocols.js'

/** Each text gives the same params as a query and as a form. */
function converts(name: string, cases: Record<string, object>): Check {
  return check(
    name,
    async ({ caller }) => {
      for (const [text, params] of Object.entries(cases)) {
        assert.deepEqual(plain.result(await caller.get(`/api/search?${text}`)), params)
        assert.deepEqual(plain.result(await caller.post('/api/search', text, FORM_TYPE)), params)
      }
    },
    { forms: true },
  )
}

export const queries: Check[] = [
  converts('text is converted by the schema', {
    '': {},
    'limit=5&exact=true&text=007': { limit: 5, exact: true, text: '007' },
    'text=a+b%2B%26%3D%E2%82%AC%2541': { text: 'a b+&=€%41' },
    'text=what?a=b;c': { text: 'what?a=b;c' },
    'text=100%': { text: '100%' },
  }),

  converts('repeated keys, brackets and a single value make arrays', {
    'ids=1&ids=2': { ids: [1, 2] },
    'ids[]=1&ids[]=2': { ids: [1, 2] },
    'ids%5B%5D=1': { ids: [1] },
    'ids[1]=2&ids[0]=1': { ids: [1, 2] },
    'ids=1': { ids: [1] },
    [Array.from({ length: 1200 }, () => 'ids=7').join('&')]: { ids: Array(1200).fill(7) },
  }),

  converts('keys in brackets make objects', { 'range[from]=1.5&range[to]=2': { range: { from: 1.5, to: 2 } } }),

  converts('an empty value is absent, unless it is a string', { 'limit=&exact=&text=': { text: '' } }),

  converts('a comma is only a comma', { 'tags=a,b': { tags: ['a,b'] } }),

  converts('a huge index allocates nothing', { 'tags[999999999]=x': { tags: ['x'] } }),

  check('an argument with no schema stays text', async ({ caller }) => {
    assert.equal(plain.result(await caller.get('/api/echo?value=1')), '1')
  }),

  check('what cannot be converted is an error that names the cause', async ({ caller }) => {
    const refused = (query: string) => caller.get(`/api/search?${query}`)
    for (const query of ['limit=ten', 'limit=1&limit=2', 'limit=9007199254740993']) {
      assert.equal(plain.failure(await refused(query), 'invalid_arg').issues?.[0]?.instancePath, '/limit')
    }
    assert.match(plain.failure(await refused('colour=red'), 'invalid_arg_name').message, /colour/)
    assert.match(plain.failure(await refused('range=1&range[to]=2'), 'invalid_request').message, /range/)
    assert.match(plain.failure(await refused('text=caf%E9'), 'parse_error').message, /UTF-8/)
  }),

  check('the query of a POST is not its params', async ({ caller }) => {
    assert.deepEqual(plain.result(await caller.post('/api/search?limit=1', '{"text":"a"}')), { text: 'a' })
  }),

  check(
    'white space around a form is not part of it',
    async ({ caller }) => {
      for (const ending of ['\n', '\r', ' \r\n\r\n']) {
        assert.equal(plain.result(await caller.post('/api/echo', `value=a+%0A${ending}`, FORM_TYPE)), 'a \n')
      }
    },
    { forms: true },
  ),

  check(
    'the escapes of a form are in its declared charset',
    async ({ caller }) => {
      const type = { 'content-type': `${FORM_TYPE['content-type']}; charset=windows-1252` }
      assert.equal(plain.result(await caller.post('/api/echo', 'value=caf%E9+%80', type)), 'café €')
    },
    { forms: true },
  ),
]
