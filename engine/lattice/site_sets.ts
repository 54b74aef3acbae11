import { grown, release, roomFor } from "../arrays.ts";
import type { Grid } from "../grid/grid.ts";

/**
 * For each kind of cell, the sites that hold one, with O(1) add, delete and uniform pick. They are sets of sites
 * rather than of cells, so a push touches them only where neighbours differ. The order within a set depends on
 * history, and a snapshot must keep it. Call each method before the grid's kinds are changed.
 */
export class SiteSets {
  readonly sizes: number[] = [0, 0];
  readonly #members: Int32Array[] = [new Int32Array(0), new Int32Array(0)];
  /** Each occupied site's index in its set. */
  #slots: Int32Array;
  readonly #grid: Grid;

  constructor(grid: Grid, species: number) {
    this.#grid = grid;
    this.#slots = new Int32Array(grid.kinds.length);
    for (let i = 0; i < species; i++) this.addSpecies();
  }

  /** Adds the two kinds of a new species. */
  addSpecies(): void {
    this.sizes.push(0, 0);
    this.#members.push(new Int32Array(16), new Int32Array(16));
  }

  site(kind: number, slot: number): number {
    return this.#members[kind][slot];
  }

  sites(kind: number): Int32Array {
    return this.#members[kind].subarray(0, this.sizes[kind]);
  }

  add(site: number, kind: number): void {
    this.#put(site, kind, this.#newSlot(kind));
  }

  delete(site: number): void {
    const kind = this.#grid.kinds[site];
    this.#put(this.#members[kind][--this.sizes[kind]], kind, this.#slots[site]);
  }

  #put(site: number, kind: number, slot: number): void {
    this.#members[kind][slot] = site;
    this.#slots[site] = slot;
  }

  #newSlot(kind: number): number {
    const slot = this.sizes[kind]++;
    if (slot === this.#members[kind].length) this.#members[kind] = grown(this.#members[kind], roomFor(slot));
    return slot;
  }

  /** Follows `Occupants.push`. */
  push(site: number, step: number, end: number): void {
    const { kinds } = this.#grid;
    let kind = kinds[site];
    let slot = this.#newSlot(kind);
    for (let next = site + step | 0; next !== end; next = next + step | 0) {
      const other = kinds[next];
      if (other === kind) continue;
      const otherSlot = this.#slots[next];
      this.#put(next, kind, slot);
      kind = other;
      slot = otherSlot;
    }
    this.#put(end, kind, slot);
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
}
