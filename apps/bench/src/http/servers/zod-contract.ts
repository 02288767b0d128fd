import { createServer } from 'node:http'
import { defineApi, method } from '@methodbox/core'
import { toNode } from '@methodbox/http/node'
import { add } from '../../work/sum.js'
import { ZodSum, ZodTerms } from './zod-terms.js'

export const prepare = () => ({
  server: createServer(toNode(defineApi({ add: method({ params: ZodTerms, result: ZodSum, handler: add }) }))),
})
