import { createServer } from 'node:http'
import { toKoa } from '@methodbox/koa'
import Koa from 'koa'
import { api } from '../../work/model.js'

export const prepare = () => ({ server: createServer(new Koa().use(toKoa(api)).callback()) })
