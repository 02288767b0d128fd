import { readFileSync } from 'node:fs'
import { suggestion } from './nearest.js'
import { claimStdout, print, printError } from './output.js'
import { COMMAND_USAGE, USAGE } from './usage.js'
import { UsageError } from './usage-error.js'

type Command = (args: string[]) => Promise<number>

// Loaded on demand, so that a call does not wait for the explorer's files.
const COMMANDS: Record<keyof typeof COMMAND_USAGE, () => Promise<Command>> = {
  init: async () => (await import('./init/init.js')).initCommand,
  serve: async () => (await import('./serve/serve.js')).serveCommand,
  generate: async () => (await import('./generate/generate.js')).generateCommand,
  call: async () => (await import('./call/call.js')).callCommand,
  describe: async () => (await import('./describe/describe.js')).describeCommand,
  diff: async () => (await import('./diff/diff.js')).diffCommand,
}

const isCommand = (name: string): name is keyof typeof COMMANDS => Object.hasOwn(COMMANDS, name)

/** Runs a command line, and gives its exit code. */
export async function main([name, ...args]: string[]): Promise<number> {
  try {
    if (name === undefined) {
      printError(USAGE)
      return 2
    }
    if (isCommand(name)) {
      if (name !== 'serve') claimStdout()
      return await (await COMMANDS[name]())(args)
    }
    const [topic = ''] = args
    if (['help', '--help', '-h'].includes(name)) await print(isCommand(topic) ? COMMAND_USAGE[topic] : USAGE)
    else if (['--version', '-v'].includes(name)) await print(version())
    else
      throw new UsageError(
        `"${name}" is not a command.${suggestion(name, Object.keys(COMMANDS))} See methodbox --help.`,
      )
    return 0
  } catch (error) {
    printError(`methodbox: ${error instanceof UsageError ? error.message : (Object(error).stack ?? error)}`)
    return 2
  }
}

const version = (): string => JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
