import { expect, test } from 'vitest'
import { QueryError } from './query-error.js'

test('a value that the message quotes gives way to its place in the statement', () => {
  const failure = new Error('invalid input syntax for type integer: "correct horse"')
  const { message, stack } = new QueryError(failure, 'select $1::text, $2::integer', ['in', 'correct horse'])
  expect(message).toBe('invalid input syntax for type integer: "$2"')
  expect(stack).not.toContain('correct horse')
})
