import { existsSync } from 'node:fs'
import { print, printError } from '../output.js'
import { type ProtoSettings, withProtoOptions } from '../proto-settings.js'
import { isUrl } from '../source/discover.js'
import { loadModel } from '../source/load-module.js'
import { isModulePath } from '../source/module-path.js'
import { UsageError } from '../usage-error.js'
import { replaceFile } from '../write-file.js'

/** Prints the `.proto` file, once its numbering is saved. */
export async function writeProto(target: string, settings: ProtoSettings, useTypes: boolean): Promise<number> {
  // A document may have the fields in another order, and the numbers would then not be the service's.
  if (isUrl(target) || !isModulePath(target)) {
    throw new UsageError('--format proto needs a module. A running service gives its own by reflection.')
  }
  const { model, types } = await loadModel(target, { useTypes })
  for (const warning of types.warnings()) printError(warning)
  const path = settings.numbers
  const saved = { ...settings, numbers: path && existsSync(path) ? path : undefined }
  const { text, numbers } = await withProtoOptions(saved, ({ toProto }, options) => toProto(model, options))
  if (path !== undefined) replaceFile(path, `${JSON.stringify(numbers, null, 2)}\n`)
  await print(text.trimEnd())
  return 0
}
