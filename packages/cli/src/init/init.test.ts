import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { workspace } from '../command.fixture.js'
import { ownInstall } from './own-install.js'

const { folder, write, run } = workspace()
const read = (name) => readFileSync(join(folder, name), 'utf8')

test('an empty folder gets a project whose contracts are current and check a call', async () => {
  expect(await run('init', 'My Shop')).toMatchObject({ code: 0, stdout: expect.stringContaining('cd "My Shop"') })
  expect(JSON.parse(read('My Shop/package.json'))).toMatchObject({
    name: 'my-shop',
    type: 'module',
    dependencies: { methodbox: expect.stringMatching(/^git\+file:/) },
  })
  expect(await run('generate', 'My Shop/src/greetings.ts', '--check')).toMatchObject({ code: 0 })
  const refused = await run('call', 'My Shop/src/api.ts', 'greet', '--name', '', '--no-types')
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('fewer than 1 character') })
})

test('a package.json keeps all that it has, and its code keeps its meaning', async () => {
  const before = {
    name: 'old',
    scripts: { build: 'make', test: 'echo "Error: no test specified" && exit 1' },
    dependencies: { '@methodbox/core': '1', typescript: '5' },
  }
  write('old/package.json', JSON.stringify(before, undefined, '\t'))
  write('old/index.js', 'module.exports = 1')
  write('old/.gitignore', 'mine')
  const { stdout } = await run('init', 'old')
  expect(stdout).toContain('npm run api:build')
  expect(stdout).toContain('Add @methodbox/http, @methodbox/cli')
  const { scripts, ...others } = JSON.parse(read('old/package.json'))
  expect(scripts).toMatchObject({ build: 'make', test: expect.stringContaining('node --test') })
  expect(others).toEqual({
    name: 'old',
    dependencies: before.dependencies,
    devDependencies: { '@types/node': '^20.19.0' },
  })
  expect(read('old/package.json')).toMatch(/^\{\n\t"name"/)
  expect(read('old/.gitignore')).toBe('mine')
  expect(read('old/src/api.ts')).toContain("from '@methodbox/core'")
})

test.each([
  ['tsconfig.json', '{}', 'tsconfig.json would be overwritten'],
  ['src/greetings.gen.ts', 'mine', 'greetings.gen.ts would be overwritten'],
  ['src', 'mine', 'src is not a folder'],
  ['package.json', '{ "name": ', 'package.json is not valid JSON'],
  ['package.json', '{ "scripts": [] }', '"scripts" in'],
])('nothing is written beside %s with %s', async (name, text, message) => {
  const project = `taken-${name.length}-${text.length}`
  write(`${project}/${name}`, text)
  const listed = () => readdirSync(join(folder, project), { recursive: true })
  const before = listed()
  expect(await run('init', project)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
  expect([listed(), read(`${project}/${name}`)]).toEqual([before, text])
})

test('a new project gets Methodbox from where the command came, and never from a guess', async () => {
  const dependencies = { methodbox: 'git+file:///clone', '@methodbox/core': 'file:core.tgz', other: '1' }
  write('owner/package.json', JSON.stringify({ dependencies }))
  expect(await ownInstall(join(folder, 'owner/node_modules/methodbox/bundle/cli/dist'))).toEqual({
    prefix: 'methodbox',
    packages: { methodbox: 'git+file:///clone' },
  })
  expect(await ownInstall(join(folder, 'owner/node_modules/@methodbox/cli/dist'))).toEqual({
    prefix: '@methodbox',
    packages: { '@methodbox/core': `file:${join(folder, 'owner/core.tgz')}` },
  })
  expect((await ownInstall(join(folder, 'global/node_modules/methodbox/bundle/cli/dist'))).packages).toEqual({})
})
