/** A registered symbol, so that it holds across installed copies of this package. */
const EVENT_ID = Symbol.for('methodbox.eventId')

/** It has to come back whole in a header. */
const SOUND_ID = /^(?! )[^\p{Cc}\p{Cs}]{1,1024}(?<! )$/u

interface Marked {
  readonly [EVENT_ID]: string
  toJSON(): unknown
}

/**
 * Gives an item of a stream an id: `yield withId(row.id, row)`. A caller that comes back after a drop has the last one
 * that it saw in `ctx.lastEventId`. The result is typed as the item, but is only for yielding.
 */
export function withId<Item>(id: string | number | bigint, item: Item): Item {
  const text = typeof id === 'string' || typeof id === 'bigint' || Number.isFinite(id) ? `${id}` : ''
  if (!SOUND_ID.test(text)) {
    throw new TypeError(
      'An event id must be a number, or one line of up to 1,024 characters with no space at its ends.',
    )
  }
  const marked: Marked = { [EVENT_ID]: text, toJSON: () => item }
  // So the contract, derived or written, and the client's types are those of the item.
  return marked as Item
}

export const idOf = (yielded: unknown): string | undefined => (yielded as Partial<Marked> | null)?.[EVENT_ID]

/** The item of something that has an id. */
export const itemOf = (yielded: unknown): unknown => (yielded as Marked).toJSON()
