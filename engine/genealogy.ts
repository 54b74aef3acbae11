import { copied, grown, roomFor } from "./arrays.ts";

export const NO_PARENT = -1;

/** In a birth's second place: the birth is a founder's, or a cell's change of species without division. */
const ALONE = 0xffff;

export interface GenealogyState {
  nextId: number;
  parents: Int32Array;
  times: Float64Array;
  firstIds: Float64Array;
  species: Uint16Array;
  notes?: Float64Array;
}

/**
 * The ancestry of cells, as parallel arrays with one entry for each birth. Birth b has the nodes 2b and 2b + 1:
 * first the daughter that keeps the mother's place, then the new one. Nodes are in the order of their cells' ids,
 * so parents come before children. Pruning renumbers nodes, but never ids.
 */
export class Genealogy {
  /** Set to false to keep branches that have died out. */
  prunes = true;
  /** Pruning waits for this many lost cells, so that a small run never pays for it. */
  pruneAfter = 1 << 19;
  #births = 0;
  #nextId = 1;
  #ended = 0;
  #parents: Int32Array = new Int32Array(64);
  #times: Float64Array = new Float64Array(64);
  #firstIds: Float64Array = new Float64Array(64);
  #species: Uint16Array = new Uint16Array(128);
  #notes: Float64Array | undefined;
  /** Room for pruning. It is kept, as the collector would let many discarded ones pile up. */
  #scratch = new Int32Array(0);

  /** One more than the highest node. */
  get size(): number {
    return 2 * this.#births;
  }

  parent(node: number): number {
    return this.#parents[node >> 1];
  }

  birthTime(node: number): number {
    return this.#times[node >> 1];
  }

  id(node: number): number {
    return this.#firstIds[node >> 1] + (node & 1);
  }

  /** Replaces nodes by their ids, and gives their birth times. So short a loop lets the scattered reads overlap. */
  identify(nodes: Float64Array, birthTimes: Float64Array): void {
    const times = this.#times, firstIds = this.#firstIds;
    for (let i = 0; i < nodes.length; i++) {
      birthTimes[i] = times[nodes[i] >> 1];
      nodes[i] = firstIds[nodes[i] >> 1] + (nodes[i] & 1);
    }
  }

  species(node: number): number {
    return this.#species[node];
  }

  bornByDivision(node: number): boolean {
    return this.#species[node | 1] !== ALONE;
  }

  /** A number that the model attaches to a node; 0 for none. */
  note(node: number): number {
    return this.#notes?.[node] ?? 0;
  }

  setNote(node: number, note: number): void {
    (this.#notes ??= new Float64Array(this.#species.length))[node] = note;
  }

  setSpecies(node: number, species: number): void {
    this.#species[node] = species;
  }

  /** The node of a cell, or -1 if there is none or it was pruned. */
  nodeOf(id: number): number {
    let low = 0;
    for (let high = this.#births; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.#firstIds[middle] <= id) low = middle;
      else high = middle;
    }
    const side = id - this.#firstIds[low];
    const exists = low < this.#births && id < this.#nextId &&
      (side === 0 || (side === 1 && this.bornByDivision(2 * low)));
    return exists ? 2 * low + side : -1;
  }

  /** Records a division that gives `daughters` cells, or with 0 a lone cell that is not born by division. */
  add(parent: number, species: number, time: number, daughters: number): number {
    const birth = this.#births++;
    if (birth === this.#parents.length) this.#grow(roomFor(birth));
    this.#parents[birth] = parent;
    this.#times[birth] = time;
    this.#firstIds[birth] = this.#nextId;
    this.#nextId += daughters || 1;
    this.#species[2 * birth] = species;
    this.#species[2 * birth + 1] = daughters ? species : ALONE;
    return 2 * birth;
  }

  #grow(births: number): void {
    this.#parents = grown(this.#parents, births);
    this.#times = grown(this.#times, births);
    this.#firstIds = grown(this.#firstIds, births);
    this.#species = grown(this.#species, 2 * births);
    if (this.#notes) this.#notes = grown(this.#notes, 2 * births);
  }

  /** Counts a cell that has left the tissue without children. */
  end(): void {
    this.#ended++;
  }

  get worthPruning(): boolean {
    return this.#ended >= this.pruneAfter && 4 * this.#ended >= this.#births && this.prunes;
  }

  /**
   * Drops the births that lead neither to a living cell nor to a `kept` id. What became of a kept cell is kept too.
   * `update` must replace the node of every living cell by what its argument returns; it is called twice.
   */
  prune(update: (change: (node: number) => number) => void, kept: Iterable<ArrayLike<number>>): void {
    const parents = this.#parents;
    if (this.#scratch.length < 1.5 * parents.length) this.#scratch = new Int32Array(2 * parents.length);
    const needed = this.#scratch.subarray(0, this.#births).fill(0);
    update((node) => {
      needed[node >> 1] = 1;
      return node;
    });
    const followed = new Uint8Array(this.#scratch.buffer, needed.byteLength, this.size).fill(0);
    for (const ids of kept) for (let i = 0; i < ids.length; i++) followed[this.nodeOf(ids[i])] = 1;
    for (let birth = 0; birth < this.#births; birth++) {
      const fate = parents[birth] !== NO_PARENT && followed[parents[birth]] === 1;
      if (fate && !this.bornByDivision(2 * birth)) followed[2 * birth] = 1;
      if (fate || followed[2 * birth] || followed[2 * birth + 1]) needed[birth] = 1;
    }
    for (let birth = this.#births - 1; birth >= 0; birth--) {
      if (needed[birth] && parents[birth] !== NO_PARENT) needed[parents[birth] >> 1] = 1;
    }
    // From here on `needed` holds each kept birth's new number.
    const moved = (node: number): number => node === NO_PARENT ? node : 2 * needed[node >> 1] + (node & 1);
    let count = 0;
    for (let birth = 0; birth < this.#births; birth++) {
      if (!needed[birth]) continue;
      needed[birth] = count;
      parents[count] = moved(parents[birth]);
      this.#times[count] = this.#times[birth];
      this.#firstIds[count] = this.#firstIds[birth];
      for (let side = 0; side < 2; side++) {
        this.#species[2 * count + side] = this.#species[2 * birth + side];
        if (this.#notes) this.#notes[2 * count + side] = this.#notes[2 * birth + side];
      }
      count++;
    }
    this.#notes?.fill(0, 2 * count, this.size);
    update(moved);
    this.#births = count;
    this.#ended = 0;
  }

  /** Views, not copies: they hold until the next birth. */
  save(): GenealogyState {
    return {
      nextId: this.#nextId,
      parents: this.#parents.subarray(0, this.#births),
      times: this.#times.subarray(0, this.#births),
      firstIds: this.#firstIds.subarray(0, this.#births),
      species: this.#species.subarray(0, this.size),
      notes: this.#notes?.subarray(0, this.size),
    };
  }

  restore(state: GenealogyState): void {
    this.#births = state.parents.length;
    this.#nextId = state.nextId;
    this.#parents = copied(state.parents, 64);
    this.#times = copied(state.times, 64);
    this.#firstIds = copied(state.firstIds, 64);
    this.#species = copied(state.species, 128);
    this.#notes = state.notes && copied(state.notes, 128);
  }
}
