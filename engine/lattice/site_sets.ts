import { grown, release } from "../arrays.ts";
import type { Grid } from "../grid/grid.ts";

/**
 * For each kind of cell, the sites that hold one, with O(1) add, delete and uniform pick. They are sets of sites
 * rather than of cells, so a push touches them only where neighbours differ. The order within a set depends on
 * history, and a snapshot must keep it.
 */
export class SiteSets {
  readonly sizes: number[] = [0, 0];
  readonly #members: Int32Array[] = [new Int32Array(0), new Int32Array(0)];
  /** Each occupied site's index in its set. */
  #slots: Int32Array = new Int32Array(0);
  readonly #grid: Grid;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** Adds the two kinds of a new species. */
  addSpecies(): void {
    this.sizes.push(0, 0);
    this.#members.push(new Int32Array(16), new Int32Array(16));
  }

  site(kind: number, slot: number): number {
    return this.#members[kind][slot];
  }

  add(site: number, kind: number): void {
    this.#put(site, kind, this.#newSlot(kind));
  }

  delete(site: number): void {
    this.#freeSlot(this.#grid.kinds[site], this.#slots[site]);
  }

  #put(site: number, kind: number, slot: number): void {
    this.#members[kind][slot] = site;
    this.#slots[site] = slot;
    this.#grid.kinds[site] = kind;
  }

  #newSlot(kind: number): number {
    const slot = this.sizes[kind]++;
    if (slot === this.#members[kind].length) this.#members[kind] = grown(this.#members[kind], 2 * slot);
    return slot;
  }

  #freeSlot(kind: number, slot: number): void {
    const last = --this.sizes[kind];
    if (last !== slot) this.#slots[this.#members[kind][slot] = this.#members[kind][last]] = slot;
  }

  /**
   * Puts a new cell of the kind at `site` one step from it, and moves the cells from there on one step towards
   * `end`. The last one lands on `end` or, if `lost`, is dropped. Returns that cell's kind.
   */
  push(site: number, step: number, end: number, node: number, lost: boolean): number {
    const { kinds, nodes } = this.#grid;
    let kind = kinds[site];
    let slot = this.#newSlot(kind);
    for (let next = site + step | 0; next !== end; next = next + step | 0) {
      const displaced = nodes[next];
      nodes[next] = node;
      node = displaced;
      const other = kinds[next];
      if (other === kind) continue;
      const otherSlot = this.#slots[next];
      this.#put(next, kind, slot);
      kind = other;
      slot = otherSlot;
    }
    if (lost) this.#freeSlot(kind, slot);
    else {
      nodes[end] = node;
      this.#put(end, kind, slot);
    }
    return kind;
  }

  /** Follows a change of the grid's window. */
  move(moved: (site: number) => number): void {
    release(this.#slots);
    const slots = this.#slots = new Int32Array(this.#grid.kinds.length);
    this.#members.forEach((members, kind) => {
      for (let slot = 0, size = this.sizes[kind]; slot < size; slot++) {
        slots[members[slot] = moved(members[slot])] = slot;
      }
    });
  }

  /** Every site, kind by kind. */
  all(): Int32Array {
    const sites = new Int32Array(this.sizes.reduce((a, b) => a + b));
    let count = 0;
    this.#members.forEach((members, kind) => {
      sites.set(members.subarray(0, this.sizes[kind]), count);
      count += this.sizes[kind];
    });
    return sites;
  }
}
