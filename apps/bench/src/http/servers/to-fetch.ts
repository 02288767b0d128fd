import { toFetch } from '@methodbox/http'
import { api } from '../../work/model.js'
import { serveFetch } from './serve-fetch.js'

export const prepare = () => serveFetch(toFetch(api))
