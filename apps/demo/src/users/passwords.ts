import { randomBytes, type ScryptOptions, scrypt, timingSafeEqual } from 'node:crypto'

/** 16 MiB for each hash. The cost is stored with a hash, so raising it leaves older ones usable. */
const COST = { N: 2 ** 14, r: 8, p: 5 }

const newSalt = () => randomBytes(16).toString('base64url')
const format = (salt: string, key: Buffer) =>
  `scrypt:${COST.N}:${COST.r}:${COST.p}:${salt}:${key.toString('base64url')}`

/** Fits no password, and takes as long to try as a real one. */
const DECOY = format(newSalt(), randomBytes(32))

/** A salted hash, as `scrypt:N:r:p:salt:key`. */
export async function hashPassword(password: string): Promise<string> {
  const salt = newSalt()
  return format(salt, await derive(password, salt, COST))
}

/** Whether the hash was made from this password. With no hash, as for an unknown user, the "no" takes just as long. */
export async function verifyPassword(password: string, hash = DECOY): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = hash.split(':')
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) })
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'))
}

function derive(password: string, salt: string, cost: ScryptOptions): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in whether "é" is one character or two.
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 2 ** 30 }, (error, key) =>
      error ? reject(error) : resolve(key),
    )
  })
}
