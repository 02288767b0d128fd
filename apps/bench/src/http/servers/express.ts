import { createServer } from 'node:http'
import express from 'express'
import { add } from '../../work/sum.js'
import { areTerms } from './ajv-terms.js'

export function prepare() {
  // Express would hash every answer for an ETag, which is work that the others do not do.
  const app = express().disable('x-powered-by').disable('etag')
  app.post('/add', express.json(), (req, res) => {
    if (areTerms(req.body)) res.json(add(req.body))
    else res.status(400).json({ errors: areTerms.errors })
  })
  return { server: createServer(app) }
}
