import { lowestBit } from "../grid/crowding.ts";

/**
 * Which sites are occupied, once for each axis of pushing, ordered so that a line along that axis is a stretch of bits.
 * A second level marks the words that are full, so a run of cells is measured 1,024 sites at a time. The window's
 * free margin ends every run before its line ends.
 */
export class Lines {
  /** From `measure`: for each axis the number of cells in a row forwards, then backwards, the first included. */
  readonly lengths: Int32Array;
  readonly #strides: Int32Array;
  /** For each axis its first word, and the words in one of its lines. */
  readonly #starts: Int32Array;
  readonly #lineWords: Int32Array;
  readonly #occupied: Int32Array;
  readonly #full: Int32Array;

  /** `strides` holds each axis's step from a site to the next of its line. */
  constructor(sites: number, strides: Int32Array) {
    this.#strides = strides;
    this.lengths = new Int32Array(2 * strides.length);
    this.#starts = new Int32Array(strides.length);
    this.#lineWords = new Int32Array(strides.length);
    let words = 0;
    strides.forEach((stride, axis) => {
      const needed = Math.ceil(sites / stride / 32);
      // With a power of two, a short line lies under one word of the second level.
      this.#lineWords[axis] = needed > 32 ? needed : 1 << 32 - Math.clz32(needed - 1);
      this.#starts[axis] = words;
      words += stride * this.#lineWords[axis] + 31 & ~31;
    });
    this.#occupied = new Int32Array(words);
    this.#full = new Int32Array(words >> 5);
  }

  /** Marks a free site as occupied, or an occupied one as free. */
  toggle(site: number): void {
    const strides = this.#strides, starts = this.#starts, lineWords = this.#lineWords;
    const occupied = this.#occupied, full = this.#full;
    for (let axis = 0; axis < strides.length; axis++) {
      const along = site / strides[axis] | 0;
      const word = starts[axis] + Math.imul(site - Math.imul(along, strides[axis]), lineWords[axis]) + (along >> 5) | 0;
      const bit = 1 << along;
      if (((occupied[word] ^= bit) | bit) === -1) full[word >> 5] ^= 1 << word;
    }
  }

  /** Sets `lengths` for an occupied site. Whether a run ends in its first word cannot be predicted, so it is no branch. */
  measure(site: number): void {
    const strides = this.#strides, starts = this.#starts, lineWords = this.#lineWords;
    const occupied = this.#occupied, full = this.#full, lengths = this.lengths;
    for (let axis = 0; axis < strides.length; axis++) {
      const along = site / strides[axis] | 0;
      const word = starts[axis] + Math.imul(site - Math.imul(along, strides[axis]), lineWords[axis]) + (along >> 5) | 0;
      const gaps = ~occupied[word];
      const open = ~full[word >> 5];

      let near = anyBit(gaps & -1 << along);
      let group = word >> 5;
      let ends = open & -2 << word | near << word;
      while (ends === 0) ends = ~full[++group];
      let last = group << 5 | lowestBit(ends);
      lengths[2 * axis] = (last - word << 5) + lowestBit(~occupied[last] & -1 << Math.imul(along, near)) - (along & 31);

      near = anyBit(gaps << ~along);
      group = word >> 5;
      ends = open & ~(-1 << word) | near << word;
      while (ends === 0) ends = ~full[--group];
      last = group << 5 | 31 - Math.clz32(ends);
      const skipped = Math.imul(~along & 31, near);
      lengths[2 * axis + 1] = (word - last << 5) + Math.clz32(~occupied[last] << skipped) + skipped - (~along & 31);
    }
  }
}

/** 1 if any bit is set, and otherwise 0. */
function anyBit(word: number): number {
  return Math.clz32(word) >> 5 ^ 1;
}
