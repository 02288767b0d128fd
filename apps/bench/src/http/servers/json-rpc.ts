import { createServer } from 'node:http'
import { toNode } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { api } from '../../work/model.js'

export const prepare = () => ({ server: createServer(toNode(jsonRpc(api))) })
