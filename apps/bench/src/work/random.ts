/** Seeded choices, so that every process makes the same inputs. */
export class Random {
  constructor(private state = 1) {}

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((this.state / 2 ** 32) * limit)
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item
  }

  word(): string {
    return String.fromCharCode(...times(4 + this.below(8), () => 97 + this.below(26)))
  }
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

/** A copy with the strings and the object layouts that a value has when it comes from the network. */
export function asReceived<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value))
}
