/** In a site's byte: it holds a cell, or lies beyond the tissue's edge. */
const TAKEN = 7;
/** In a site's byte: it holds a cell without a free neighbour. */
const ENCLOSED = 6;
/** The lowest bit of each of three bytes. */
const THREE = 0x010101;

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** Gathers the lowest bits of three bytes into bits 0 to 2. */
function packed(bytes: number): number {
  return Math.imul(bytes & THREE, 0x4081) >> 14 & 7;
}

/**
 * Which sites are free, and how many free neighbours each cell has. A free site's byte is 0. A cell's byte counts
 * its taken neighbours from a base chosen so that the last one carries into ENCLOSED. The three sites of a row are
 * read and changed as one word.
 *
 * A block is a site with its neighbours. A mask has bit i set for the site at `block[i]` from the centre.
 */
export class Crowding {
  readonly bytes: Uint8Array;
  /** From a site to each site of its block, rising. The middle one is 0, and those equally far from it are opposite. */
  readonly block: Int32Array;
  readonly #words: DataView;
  readonly #base: number;

  /** `size` has three axes, slowest first. The first is 1 in 2D. */
  constructor(size: ArrayLike<number>) {
    // The last word of a block reaches one site further.
    this.bytes = new Uint8Array(size[0] * size[1] * size[2] + 1);
    this.#words = new DataView(this.bytes.buffer);
    const steps = [-1, 0, 1];
    const rows = (size[0] > 1 ? steps : [0]).flatMap((a) => steps.map((b) => (a * size[1] + b) * size[2]));
    this.block = Int32Array.from(rows.flatMap((row) => steps.map((c) => row + c)));
    this.#base = (1 << TAKEN) + (1 << ENCLOSED) - (this.block.length - 1);
  }

  /** The number of free neighbours of a cell. */
  room(site: number): number {
    return (1 << TAKEN) + (1 << ENCLOSED) - this.bytes[site];
  }

  /** The mask of the cells in a block that have no free neighbour. */
  enclosedAround(site: number): number {
    const { block } = this;
    let mask = 0;
    for (let i = 0; i < block.length; i += 3) {
      mask |= packed(this.#words.getInt32(site + block[i], true) >> ENCLOSED) << i;
    }
    return mask;
  }

  /** The free neighbour of a cell that has `index` free ones before it. */
  freeNeighbour(site: number, index: number): number {
    const { block } = this;
    let free = 0;
    for (let i = 0; i < block.length; i += 3) {
      free |= packed(~this.#words.getInt32(site + block[i], true) >> TAKEN) << i;
    }
    for (; index > 0; index--) free &= free - 1;
    return site + block[lowestBit(free)];
  }

  /** Puts a cell on a free site, and returns the mask of the neighbours that this enclosed. */
  fill(site: number): number {
    const { block } = this;
    const words = this.#words;
    let taken = 0;
    let enclosed = 0;
    for (let i = 0; i < block.length; i += 3) {
      const row = site + block[i] | 0;
      const before = words.getInt32(row, true);
      const ones = before >> TAKEN & THREE;
      const after = before + ones | 0;
      words.setInt32(row, after, true);
      taken = taken + ones | 0;
      // No neighbour of a free site was enclosed before.
      enclosed |= packed(after >> ENCLOSED) << i;
    }
    this.bytes[site] = this.#base + (Math.imul(taken, THREE) >> 16 & 255);
    return enclosed;
  }

  vacate(site: number): void {
    const { block } = this;
    const words = this.#words;
    for (let i = 0; i < block.length; i += 3) {
      const row = site + block[i] | 0;
      const before = words.getInt32(row, true);
      words.setInt32(row, before - (before >> TAKEN & THREE) | 0, true);
    }
    this.bytes[site] = 0;
  }

  /** Closes a site that has no cell beside it yet. Its count starts too low ever to reach ENCLOSED. */
  wall(site: number): void {
    this.bytes[site] = 1 << TAKEN;
  }
}
