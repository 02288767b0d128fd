import { expect, test } from 'vitest'
import { hashPassword, verifyPassword } from './passwords.js'

test('a hash fits its password in either Unicode form, and no other', async () => {
  const hash = await hashPassword('caf\u00e9 au lait')
  expect(await verifyPassword('cafe\u0301 au lait', hash)).toBe(true)
  expect(await verifyPassword('cafe au lait', hash)).toBe(false)
})

test('one password gives a different hash each time', async () => {
  expect(await hashPassword('correct horse')).not.toBe(await hashPassword('correct horse'))
})
