import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

const SCRIPT = fileURLToPath(new URL('./resident.fixture.mjs', import.meta.url))

/** Residents that wait for a command line. One that hangs or ends never comes back here, so it harms no other test. */
const idle = []

async function reply(child) {
  const over = new AbortController()
  const ended = once(child, 'exit', over).then(([code]) => {
    throw new Error(`The command ended its process with ${code}. Test that with \`runAlone\`.`)
  })
  const [message] = await Promise.race([once(child, 'message', over), ended]).finally(() => over.abort())
  return message
}

async function startResident() {
  const child = fork(SCRIPT, {
    execArgv: [],
    stdio: ['ignore', 'ignore', 2, 'ipc'],
    env: { ...process.env, NODE_PATH: '' },
  })
  await reply(child)
  return child
}

/** Runs a command line in a process that is kept for the next. It ends when this one does. */
export async function runResident(folder, args) {
  const child = idle.pop() ?? (await startResident())
  child.send({ folder, args })
  const outcome = await reply(child)
  idle.push(child)
  return outcome
}
