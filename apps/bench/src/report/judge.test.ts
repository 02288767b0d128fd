import { expect, test } from 'vitest'
import { judge } from './judge.js'

const samples = { ours: [{ ms: 9 }, { ms: 20 }, { ms: 50 }], theirs: [{ ms: 10 }, { ms: 20 }, { ms: 25 }] }
const findingFor = (comparison) =>
  judge({ contenders: [{ name: 'ours' }], comparisons: [{ figure: 'ms', ...comparison }] }, samples)[0]

test.each([
  [['at least', 1], true],
  [['at least', 1.001], false],
  [['above', 1], false],
  [['above', 0.999], true],
  [['at most', 1], true],
  [['at most', 0.999], false],
  [['below', 1], false],
  [['below', 1.001], true],
  [undefined, undefined],
])('a median ratio of 1 against %j gives %s', (target, isMet) => {
  expect(findingFor({ against: 'theirs', target }).isMet).toBe(isMet)
})

test('with no peer, the target is for the figure itself', () => {
  expect(findingFor({ target: ['at most', 19] })).toMatchObject({ ours: 20, ratio: undefined, isMet: false })
})

test('a figure that was not measured is an error', () => {
  expect(() => findingFor({ figure: 'rate' })).toThrow('finite')
})
