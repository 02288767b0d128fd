// The entry of every child process. It loads only what its one contender needs.
import { once } from 'node:events'
import type { Session } from 'node:inspector/promises'
import type { AddressInfo } from 'node:net'
import type { Figures, Subject } from './subject.js'

let subject: Subject = {}
let inspector: Session

const commands = {
  async prepare(module: string, args: unknown[]): Promise<{ url: string }> {
    const { prepare }: { prepare(...args: unknown[]): Subject | Promise<Subject> } = await import(module)
    subject = await prepare(...args)
    const { server, port } = subject
    if (!server) return { url: port ? `http://127.0.0.1:${port}` : '' }
    if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening')
    return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
  },

  sample(seconds: number): Figures | Promise<Figures> {
    if (!subject.sample) throw new Error('This contender does not time itself.')
    return subject.sample(seconds)
  },

  cpuSeconds(): number {
    const { user, system } = process.cpuUsage()
    return (user + system) / 1e6
  },

  async startProfile(): Promise<void> {
    inspector = new (await import('node:inspector/promises')).Session()
    inspector.connect()
    await inspector.post('Profiler.enable')
    await inspector.post('Profiler.setSamplingInterval', { interval: 250 })
    await inspector.post('Profiler.start')
  },

  stopProfile: async () => (await inspector.post('Profiler.stop')).profile,
}

export type Commands = typeof commands

process.on('message', async ({ name, args }: { name: keyof Commands; args: unknown[] }) => {
  try {
    process.send?.([await Reflect.apply(commands[name], undefined, args)])
  } catch (error) {
    console.error(error)
    process.exit(1)
  }
})
process.on('disconnect', () => process.exit())
