import { createServer } from 'node:http'
import { toNode } from '@methodbox/http/node'
import { api } from '../../work/model.js'

export const prepare = () => ({ server: createServer(toNode(api)) })
