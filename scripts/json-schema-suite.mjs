// Runs `check` and `issues` over a folder of the JSON Schema Test Suite, such as its tests/draft7.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, issues } from '../packages/value/dist/index.js'

const [folder] = process.argv.slice(2)
if (!folder) throw new Error('Usage: node scripts/json-schema-suite.mjs <folder of test files>')

function passes(schema, { data, valid }) {
  try {
    return check(schema, data) === valid && issues(schema, data).next().done === valid
  } catch {
    return false
  }
}

// refRemote.json needs schemas that are fetched from a server.
const files = readdirSync(folder).filter((name) => name.endsWith('.json') && name !== 'refRemote.json')
let total = 0
let failed = 0
for (const file of files) {
  for (const { description, schema, tests } of JSON.parse(readFileSync(join(folder, file), 'utf8'))) {
    total += tests.length
    for (const test of tests.filter((each) => !passes(schema, each))) {
      failed++
      console.log(`${file}: ${description}: ${test.description}`)
    }
  }
}
console.log(`${total - failed} of ${total} cases pass.`)
process.exitCode = failed > 0 || total === 0 ? 1 : 0
