import { times } from '../work/random.js'
import type { Request } from '../work/send.js'
import { post, type Traffic, termsOf, VARIANTS } from './traffic.js'

/** Each server words a refusal in its own way, so beside the status only a part of the body is looked for. */
function refused(status: number, expected: RegExp, requestOf: (index: number) => Request): Traffic {
  return { status, timed: times(VARIANTS, (index) => ({ request: requestOf(index), expected })), bad: [] }
}

export const wrongTerms = refused(400, /\/[ab]\b/, (index) =>
  post('/add', { ...termsOf(index), [index % 2 ? 'a' : 'b']: `number ${index}` }),
)

export const unknownTokens = refused(401, /unauthorized/, (index) =>
  post('/deposit', termsOf(index), { authorization: `Bearer unknown-${index}` }),
)

export const unknownPaths = refused(404, /not.found/i, (index) => post(`/missing${index}`, termsOf(index)))

export const declinedSales = refused(409, /sold_out.*"left":0/, (id) => post('/buy', { id }))
