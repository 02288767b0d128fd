import { Ajv } from 'ajv'
import { Terms } from '../../work/sum.js'

export const areTerms = new Ajv().compile<Terms>(Terms)
