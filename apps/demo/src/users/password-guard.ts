import { createHash } from 'node:crypto'
import { type Context, rateLimit } from '@methodbox/core'
import ipaddr from 'ipaddr.js'
import type { Database } from '../database/database.js'
import { createLimiter } from './limiter.js'
import { createQueues } from './queues.js'

/** Limits the calls that hash a password, since each is a guess and a quarter of a second's work. */
export function passwordGuard(db: Database) {
  const countSignUp = byNetwork(createLimiter(db, 'sign-up', { points: 60, minutes: 60 }))
  const countAddress = byNetwork(createLimiter(db, 'address', { points: 60, minutes: 5 }))
  const atAccountFromAddress = createLimiter(db, 'pair', { points: 10, minutes: 15 })
  const atAccountFromStrangers = createLimiter(db, 'account', { points: 30, minutes: 15 })
  const familiar = createLimiter(db, 'familiar', { points: 1, minutes: 90 * 24 * 60 })
  const pairQueues = createQueues(1)
  // Half of the threads that Node hashes on.
  const addressQueues = createQueues(2)

  /** Counts a try, or refuses it. The narrowest limit is first, so that what it refuses uses up nobody else's tries. */
  async function countLogin(ctx: Context, account: string): Promise<void> {
    const pair = digest(account, networkOf(ctx.address))
    await rateLimit(atAccountFromAddress, () => pair)(ctx)
    await countAddress(ctx)
    if (!(await familiar.get(pair))) await rateLimit(atAccountFromStrangers, () => digest(account))(ctx)
  }

  /** Notes that the account's owner is at this address, where guesses from elsewhere then cannot lock them out. */
  async function trust(ctx: Context, account: string): Promise<void> {
    const pair = digest(account, networkOf(ctx.address))
    await atAccountFromAddress.delete(pair)
    await familiar.set(pair, 1, familiar.duration)
  }

  /** Makes work wait for its turn, so that a flood at one account, or from one address, holds up no other. */
  function inTurn<Result>({ address, signal }: Context, account: string, work: () => Promise<Result>): Promise<Result> {
    const network = networkOf(address)
    const unlessGone = () => (signal.aborted ? Promise.reject(signal.reason) : work())
    return pairQueues(digest(account, network), () => addressQueues(network, unlessGone))
  }

  return { countSignUp, countLogin, trust, inTurn }
}

function byNetwork(limiter: ReturnType<typeof createLimiter>) {
  return rateLimit({ consume: (address) => limiter.consume(networkOf(address)) })
}

/** An IPv6 subscriber has a whole /64 to choose from, so that counts as one address. */
function networkOf(address = 'unknown'): string {
  return ipaddr.IPv6.isValid(address) ? ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':') : address
}

// People type passwords into the username's field, so it is not stored as it is.
const digest = (...parts: string[]) => createHash('sha256').update(JSON.stringify(parts)).digest('base64url')
