import SwaggerParser from '@apidevtools/swagger-parser'
import { validateOpenRPCDocument } from '@open-rpc/schema-utils-js'
import { Validator } from '@seriousme/openapi-schema-validator'
import { Ajv } from 'ajv'
import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { expect } from 'vitest'

/** Stock Ajv for a document's dialect. It holds each schema to that dialect's meta-schema, and follows `components`. */
export function judgeOf(document, formats = {}) {
  const ajv = addFormats(new (document.openapi ? Ajv2020 : Ajv)({ strict: false, formats, code: { optimize: false } }))
  const moved = (schema) => JSON.parse(JSON.stringify(schema).replaceAll('"#/components/schemas/', '"urn:component:'))
  for (const [name, schema] of Object.entries(document.components.schemas)) {
    ajv.addSchema(moved(schema), `urn:component:${name}`)
  }
  return (schema) => ajv.compile(moved(schema))
}

export async function expectValidOpenApi(document) {
  const validator = new Validator()
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true })
  expect(validator.version).toBe('3.1')
  await SwaggerParser.validate(structuredClone(document), { resolve: { external: false } })
  const ids = Object.values(document.paths).flatMap((path) => Object.values(path).map((each) => each.operationId))
  expect(new Set(ids).size).toBe(ids.length)
}

export function expectValidOpenRpc(document) {
  expect(validateOpenRPCDocument(structuredClone(document))).toBe(true)
  // Rules of the specification that its meta-schema does not hold.
  for (const { params, errors = [] } of document.methods) {
    const required = params.map((param) => param.required)
    expect(required).toEqual(required.toSorted().reverse())
    expect(new Set(errors.map(({ code }) => code)).size).toBe(errors.length)
  }
}
