/** Repeatable random choices. Each `stream` of a seed is independent of the others. */
export class SeededRandom {
  #state: number

  constructor(seed: number, stream = 0) {
    this.#state = scramble(scramble(seed) + stream)
  }

  chance(odds: number): boolean {
    return this.#next() < odds
  }

  /** Returns a whole number in the range, both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.#next() * (most - least + 1))
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T
  }

  hex(digits: number): string {
    const bytes = Array.from({ length: digits / 2 }, () => this.between(0, 255))
    return Buffer.from(bytes).toString('hex')
  }

  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    return scramble(this.#state) / 2 ** 32
  }
}

/** MurmurHash3's finaliser: numbers that are close give ones that are unrelated. */
function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35)
  return (second ^ (second >>> 16)) >>> 0
}
