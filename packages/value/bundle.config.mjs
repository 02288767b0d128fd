import { fileURLToPath } from 'node:url'

export const inline = ['@sinclair/typebox', 'ajv', 'ajv-formats']

export const apart = {
  builders: /@sinclair[\\/]typebox[\\/]|src[\\/](?:type|builders|patch-schema|typebox-state)\.ts$/,
  deep: /src[\\/]deep[\\/]/,
}

const STATE = fileURLToPath(new URL('src/typebox-state.ts', import.meta.url))

/** The modules of TypeBox that have state or identity, and what each becomes, so that our copy shares the installed one's. */
const SHARED = {
  'type/registry/format.mjs': "import { formats } from 'STATE'; export const Get = (name) => formats.get(name)",
  'type/registry/type.mjs': "import { kinds } from 'STATE'; export const Get = (name) => kinds.get(name)",
  'type/error/error.mjs': "export { TypeBoxError } from 'STATE'",
  'system/policy.mjs': "export { TypeSystemPolicy } from 'STATE'",
}

const partOf = (file) => file.replaceAll('\\', '/').split('@sinclair/typebox/build/esm/')[1]

export const plugins = [
  {
    name: 'share-typebox-state',
    resolveId: (specifier) => (specifier === '@sinclair/typebox/system' ? false : undefined),
    load: (file) => SHARED[partOf(file)]?.replace("'STATE'", JSON.stringify(STATE)),
    buildEnd(error) {
      const loaded = Array.from(this.getModuleIds(), partOf)
      const gone = Object.keys(SHARED).find((part) => !loaded.includes(part))
      if (gone && !error) this.error(`This version of TypeBox has no ${gone}, so its state would not be shared.`)
    },
  },
]
