import { lowestBit } from "../grid/crowding.ts";

/**
 * Which sites are occupied, ordered so that each line in one direction is a stretch of bits. A second level marks
 * the words that are full, so a run of cells is measured 1,024 sites at a time. The window's free margin ends
 * every run before its line ends.
 */
export class Lines {
  readonly #stride: number;
  readonly #lineLength: number;
  readonly #occupied: Int32Array;
  readonly #full: Int32Array;

  /** `stride` is the step from a site to the next of its line. */
  constructor(sites: number, stride: number) {
    this.#stride = stride;
    this.#lineLength = Math.ceil(sites / stride);
    this.#occupied = new Int32Array(((sites + stride) >> 5) + 2);
    this.#full = new Int32Array((this.#occupied.length >> 5) + 2);
  }

  bitOf(site: number): number {
    const along = site / this.#stride | 0;
    return Math.imul(site - Math.imul(along, this.#stride), this.#lineLength) + along | 0;
  }

  fill(site: number): void {
    const bit = this.bitOf(site);
    const word = bit >> 5;
    if ((this.#occupied[word] |= 1 << bit) === -1) this.#full[word >> 5] |= 1 << word;
  }

  vacate(site: number): void {
    const bit = this.bitOf(site);
    const word = bit >> 5;
    this.#occupied[word] &= ~(1 << bit);
    this.#full[word >> 5] &= ~(1 << word);
  }

  /** The number of cells in a row from an occupied bit upwards, that one included. */
  ahead(bit: number): number {
    let word = bit >> 5;
    let gaps = ~this.#occupied[word] & -1 << bit;
    if (gaps === 0) {
      let group = ++word >> 5;
      let open = ~this.#full[group] & -1 << word;
      while (open === 0) open = ~this.#full[++group];
      word = group << 5 | lowestBit(open);
      gaps = ~this.#occupied[word];
    }
    return (word << 5 | lowestBit(gaps)) - bit;
  }

  /** The same, downwards. */
  behind(bit: number): number {
    let word = bit >> 5;
    let gaps = ~this.#occupied[word] & ~(-2 << bit);
    if (gaps === 0) {
      let group = --word >> 5;
      let open = ~this.#full[group] & ~(-2 << word);
      while (open === 0) open = ~this.#full[--group];
      word = group << 5 | 31 - Math.clz32(open);
      gaps = ~this.#occupied[word];
    }
    return bit - (word << 5 | 31 - Math.clz32(gaps));
  }
}
