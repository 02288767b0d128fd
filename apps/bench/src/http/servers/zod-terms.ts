import { z } from 'zod'

export const ZodTerms = z.strictObject({ a: z.number(), b: z.number() })
export const ZodSum = z.object({ sum: z.number() })
