import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

// The package finds itself by name from its own folder, so these go through `exports` to the built files.
const cwd = new URL('..', import.meta.url)

async function run(source) {
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=commonjs', '-e', source], { cwd })
  return JSON.parse(stdout)
}

test.each([
  ['swatch-express', "require('express')()"],
  ['swatch-express', "require('express4')()"],
  ['swatch-koa', "new (require('koa'))()"],
  ['swatch-koa', "new (require('koa2'))()"],
])('a CommonJS program runs on %s with %s', async (adapter, app) => {
  const answers = await run(`
    const swatch = require('@methodbox/compat/swatch')
    const expose = require('@methodbox/compat/${adapter}')
    const app = ${app}
    expose(app, swatch({ 'numbers.add': (a, b) => Number(a) + Number(b) }))
    const server = app.listen(0, '127.0.0.1', async () => {
      const url = 'http://127.0.0.1:' + server.address().port + '/numbers.add'
      const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":3,"b":4}' }
      const responses = [await fetch(url + '?a=1&b=2'), await fetch(url, post), await fetch(url)]
      console.log(JSON.stringify(await Promise.all(responses.map((response) => response.json()))))
      server.close().closeAllConnections()
    })`)
  expect(answers).toEqual([
    { ok: true, result: 3 },
    { ok: true, result: 7 },
    { ok: false, error: 'missing_arg', details: 'Required argument "a" missing.' },
  ])
})

test('toApi knows the models and services of a CommonJS program', async () => {
  const results = await run(`
    const { toApi } = require('@methodbox/compat')
    const { Service, Method, Type } = require('@methodbox/compat/servicebox')
    const model = require('@methodbox/compat/swatch')({ twice: (n) => n * 2 })
    const service = new Service({ twice: new Method([], { request: Type.Number(), response: Type.Number() }, (_, n) => n * 2) })
    Promise.all([model, service].map((old) => toApi(old).call('twice', [4]))).then((all) => console.log(JSON.stringify(all)))`)
  expect(results).toEqual([8, 8])
})
