import { z } from 'zod'

export const ZodTerms = z.strictObject({ a: z.number(), b: z.number() })
