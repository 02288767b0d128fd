import { randomBytes, type ScryptOptions, scrypt, timingSafeEqual } from 'node:crypto'

/** 16 MiB for each hash. The cost is stored with a hash, so raising it leaves older ones usable. */
const COST = { N: 2 ** 14, r: 8, p: 5 }

/** A salted hash, as `scrypt:N:r:p:salt:key`. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url')
  const key = await derive(password, salt, COST)
  return ['scrypt', COST.N, COST.r, COST.p, salt, key.toString('base64url')].join(':')
}

/** Whether the hash was made from this password. */
export async function verifyPassword(password: string, hash: string): Promise<boolean> {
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
