import { inChild } from '../harness/in-child.js'
import { cold } from '../harness/plans.js'
import { OURS, type Row } from '../harness/row.js'

const WAYS = { refs: 'in refs', definitions: 'under $defs', identity: 'as the same objects' }

const modelRows: Row[] = Object.entries(WAYS).map(([by, words]) => ({
  id: `startup/shared-${by}`,
  title: `400 methods over 600 schemas, ${words}`,
  plan: cold(2),
  contenders: [inChild(OURS, import.meta.resolve('./large-model.js'), by)],
  comparisons: [
    { label: '`defineApi`', figure: 'defineMs', unit: 'ms', target: ['at most', 1000] },
    { label: 'heap that it holds', figure: 'defineBytes', unit: 'bytes', target: ['at most', 100e6] },
    { label: 'first call', figure: 'firstMs', unit: 'ms' },
    { label: 'each has answered once', figure: 'allMs', unit: 'ms' },
    { label: 'OpenAPI', figure: 'openApiMs', unit: 'ms', target: ['at most', 2000] },
    { label: 'OpenRPC', figure: 'openRpcMs', unit: 'ms', target: ['at most', 2000] },
  ],
}))

const diffRow: Row = {
  id: 'startup/shared-diff',
  title: '`methodbox diff` on 400 methods over 600 schemas',
  plan: cold(2),
  contenders: [inChild(OURS, import.meta.resolve('./large-diff.js'))],
  comparisons: [
    { label: 'with a copy of itself', figure: 'sameMs', unit: 'ms', target: ['at most', 5000] },
    { label: 'with one field changed', figure: 'changedMs', unit: 'ms', target: ['at most', 5000] },
  ],
}

export const largeRows = [...modelRows, diffRow]
