import { createServer } from 'node:http'
import { toExpress } from '@methodbox/express'
import express from 'express'
import { api } from '../../work/model.js'

export const prepare = () => ({ server: createServer(express().disable('x-powered-by').use(toExpress(api))) })
