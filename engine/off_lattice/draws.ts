import type { Random } from "../random.ts";

const WORD = 4294967296;

/** The most trials that are drawn for at once: few enough that the points take little of the cache. */
export const BATCH = 256;

/**
 * The random numbers of a batch of trials, as points (x, y) with each coordinate from -1/2 up to 1/2. Drawing them
 * ahead keeps the generator in registers, and keeps rejection from stalling the trials.
 */
export class Draws {
  /** For n trials: n points uniform over the square, then n uniform over the disc within it. */
  readonly points: Float64Array = new Float64Array(4 * BATCH);

  /** Seeded afresh from the run's stream, so that there is nothing to save between batches. */
  fill(random: Random, trials: number): void {
    const { points } = this;
    // xoroshiro128+ on pairs of words. The library gives only the low word of each output; here both are used.
    let lowA = random.uniform() * WORD | 0, highA = random.uniform() * WORD | 0;
    let lowB = random.uniform() * WORD | 0, highB = random.uniform() * WORD | 0;
    for (let at = 0, square = 2 * trials, end = 4 * trials; at < end;) {
      const x = (highA + highB | 0) * (1 / WORD), y = (lowA + lowB | 0) * (1 / WORD);
      points[at] = x;
      points[at | 1] = y;
      // A point outside the disc is overwritten by the next.
      at = at + ((+(at < square) | +(x * x + y * y < 0.25)) << 1) | 0;
      const low = lowA ^ lowB, high = highA ^ highB, turned = lowA << 24 ^ highA >>> 8;
      highA = highA << 24 ^ lowA >>> 8 ^ high ^ (high << 16 | low >>> 16);
      lowA = turned ^ low ^ low << 16;
      lowB = high << 5 ^ low >>> 27;
      highB = low << 5 ^ high >>> 27;
    }
  }
}
