import { inChild } from '../harness/in-child.js'
import { OURS, type Plan, type Row, rateAgainst, type Target } from '../harness/row.js'
import type { Writer } from './encode.js'
import type { Parser } from './parse.js'

const plan: Plan = { rounds: 9, roundsPerProcess: 3, seconds: 0.15, warmUpSeconds: 0.3 }

type Peers<Name extends string> = Record<Exclude<Name, typeof OURS>, Target | undefined>

function rowOf(name: string, title: string, file: string, peers: Peers<string>): Row {
  const contender = (library: string) => inChild(library, import.meta.resolve(`./${file}.js`), library, name)
  return {
    id: `values/${name}`,
    title,
    plan,
    contenders: [contender(OURS), ...Object.keys(peers).map(contender)],
    comparisons: Object.entries(peers).map(([peer, target]) => rateAgainst(peer, target)),
  }
}

const parsers: Peers<Parser> = {
  Zod: ['at least', 4],
  "TypeBox's Value.Parse": ['at least', 50],
  'Zod with z.compile': ['at least', 1],
  'By hand over Ajv': undefined,
}

const writers: Peers<Writer> = { 'JSON.stringify alone': ['at least', 0.8], 'fast-json-stringify': ['at least', 1.2] }

export const valueRows: Row[] = [
  rowOf('parse', '`parse`', 'parse', parsers),
  rowOf('encode', '`encode` and stringify', 'encode', writers),
  ...['equal', 'clone', 'diff', 'hash'].map((name) => rowOf(name, `\`${name}\``, 'deep', { TypeBox: ['above', 1] })),
]
