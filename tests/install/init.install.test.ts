import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { root } from '../../scripts/workspace.mjs'
import { newProject, SLOW } from './project.fixture.js'

/** Runs a script that serves, until the test ends. Gives a way to ask its latest address for a path. */
function serving(folder, ...args) {
  const child = spawn('npm', ['run', ...args], { cwd: folder, env: { ...process.env, PORT: '0' }, detached: true })
  const closed = once(child, 'close')
  onTestFinished(() => process.kill(-child.pid, 'SIGKILL') && closed)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  return (path) =>
    vi.waitFor(
      async () => {
        const url = output.match(/http:\/\/127\.0\.0\.1:\d+/g)?.at(-1)
        const response = url && (await fetch(url + path))
        if (!response || response.status === 404) throw new Error(`${path} is not served:\n${output}`)
        return response.json()
      },
      { timeout: 120_000, interval: 250 },
    )
}

async function expectToRun(project) {
  await project.run('npm install')
  expect(await project.run('npm test')).toMatch(/pass 2\b/)
  expect(await serving(project.folder, 'start')('/api/greet?name=Ada')).toMatchObject({ text: 'Hello, Ada!' })
}

// This installs what is committed, not what is in the working tree.
test('init, from the git install, makes a project to test, develop, build and start', SLOW, async () => {
  const project = newProject()
  await project.run(`npm install "git+file://${root.replace(/\/$/, '')}"`)
  await project.run('npx methodbox init')
  await expectToRun(project)

  const ask = serving(project.folder, 'dev', '--', '--port', '0')
  expect(await ask('/api/greet?name=')).toMatchObject({ code: 'invalid_arg' })
  appendFileSync(
    join(project.folder, 'src/greetings.ts'),
    '/** @readonly */\nexport const twice = (n: number) => 2 * n\n',
  )
  expect(await ask('/api/twice?n=21')).toBe(42)
  expect(await project.run('npm run build')).toContain('with 2 methods')
  await expect(project.run('npx methodbox init')).rejects.toThrow('nothing was written')
})

test('init works with the separate packages, in a CommonJS project', SLOW, async () => {
  const project = newProject()
  project.write('package.json', '{ "private": true, "type": "commonjs" }')
  await project.installTarballs('cli')
  await project.run('npx methodbox init')
  await expectToRun(project)
})
