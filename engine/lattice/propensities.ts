/**
 * The propensity of each species in a binary tree of sums: O(log n) to change one or to choose by weight.
 * A sum is always added afresh from its two halves, so rounding never builds up and history leaves no trace.
 */
export class Propensities {
  /** What was left of the target within the species that `choose` last returned. */
  rest = 0.5;
  #leaves = 1;
  #sums = new Float64Array(2);

  get total(): number {
    return this.#sums[1];
  }

  set(species: number, propensity: number): void {
    if (species >= this.#leaves) this.#grow(species);
    const sums = this.#sums;
    let node = this.#leaves + species;
    let sum = sums[node] = propensity;
    for (; node > 1; node >>= 1) sums[node >> 1] = sum += sums[node ^ 1];
  }

  #grow(species: number): void {
    const old = this.#sums.subarray(this.#leaves);
    while (species >= this.#leaves) this.#leaves *= 2;
    this.#sums = new Float64Array(2 * this.#leaves);
    old.forEach((propensity, other) => this.set(other, propensity));
  }

  /** The species on which a target from 0 up to the total falls. */
  choose(target: number): number {
    const sums = this.#sums;
    let node = 1;
    while (node < this.#leaves) {
      const left = sums[2 * node];
      // Rounding must not lead into a half that has no weight.
      const right = +(target >= left) & +(sums[2 * node + 1] > 0);
      target -= right * left;
      node = 2 * node + right;
    }
    this.rest = target;
    return node - this.#leaves;
  }
}
