/** Seeded random streams. The one place that touches the generator library. */
import { xoroshiro128plusFromState } from "npm:pure-rand@8.4.2/generator/xoroshiro128plus";
import type { RandomSource } from "../schema/callbacks.ts";
import { Hash } from "./hash.ts";

/** What a run's randomness follows from. */
export interface Seed {
  seed: number;
  replicate: number;
}

export class Random implements RandomSource {
  #generator: ReturnType<typeof xoroshiro128plusFromState>;

  constructor(state: readonly number[]) {
    this.#generator = xoroshiro128plusFromState(state);
  }

  /** 53 random bits, from 0 up to 1. The generator's lowest bits are weak, and are left out. */
  uniform(): number {
    const high = this.#generator.next() >>> 6;
    return (high * 134217728 + (this.#generator.next() >>> 5)) * (1 / 9007199254740992);
  }

  fill(draws: Float64Array): void {
    for (let i = 0; i < draws.length; i++) draws[i] = this.uniform();
  }

  /** Half the cost of `uniform`, for choices among a few outcomes: 30 bits, strictly between 0 and 1. */
  coarse(): number {
    return ((this.#generator.next() >>> 2) + 0.5) * (1 / 1073741824);
  }

  /** A whole number from 0 to `count` - 1. */
  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Moves a uniform choice of `take` items, in random order, to the front of the first `length`. */
  shuffle(items: { [index: number]: number }, length: number, take = length): void {
    for (let i = 0; i < take && i < length - 1; i++) {
      const other = i + this.below(length - i);
      const item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
  }

  save(): readonly number[] {
    return this.#generator.getState();
  }

  restore(state: readonly number[]): void {
    this.#generator = xoroshiro128plusFromState(state);
  }
}

/**
 * The stream for one purpose, independent of every other. The seed is hashed into all 128 bits of the state:
 * given to the generator as it is, neighbouring seeds would share their first draws.
 */
export function stream({ seed, replicate }: Seed, purpose: string | number, index = 0): Random {
  const hash = new Hash().number(seed).number(replicate).number(index);
  return new Random((typeof purpose === "string" ? hash.text(purpose) : hash.number(purpose)).words());
}
