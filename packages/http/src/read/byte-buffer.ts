const EMPTY = new Uint8Array(0)

/** Gathers chunks. The usual single one is not copied, and a million tiny ones take no more room than their bytes. */
export class ByteBuffer {
  length = 0
  private store: Uint8Array = EMPTY

  append(chunk: Uint8Array): void {
    const length = this.length + chunk.length
    if (this.length === 0) this.store = chunk
    else {
      if (length > this.store.length) {
        const larger = new Uint8Array(Math.max(length, this.length * 2))
        larger.set(this.bytes)
        this.store = larger
      }
      this.store.set(chunk, this.length)
    }
    this.length = length
  }

  get bytes(): Uint8Array {
    return this.length === this.store.length ? this.store : this.store.subarray(0, this.length)
  }
}
