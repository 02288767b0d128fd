import { API } from 'typescript/sync'

// Each derivation starts a compiler, which spends most of its time parsing the types of the DOM and of Node. Once this is
// imported, every derivation in the process asks one compiler, which reads each file anew but parses a text only once.

const { createModuleResolver, parseConfigFile, createSnapshot } = new API({ cwd: import.meta.dirname })

/** More than one derivation makes. The parsed files live as long as a snapshot has them. */
const KEPT = 6
const snapshots = []

Object.defineProperties(API.prototype, {
  createModuleResolver: { value: createModuleResolver, configurable: true },
  parseConfigFile: { value: parseConfigFile, configurable: true },
  createSnapshot: {
    configurable: true,
    value(params) {
      if (snapshots.push(createSnapshot(params)) > KEPT) snapshots.shift().dispose()
      return snapshots.at(-1)
    },
  },
})
