import { type Genealogy, NO_PARENT } from "../engine/genealogy.ts";
import type { Biopsy } from "../engine/protocol/sampling.ts";

/** A cell in one sample. A cell that lives on may be in several, and may have descendants in later ones. */
export interface Tip {
  row: number;
  sample: string;
  time: number;
}

/** The sampled cells and all their ancestors, as rows that rise by id, so that parents come before children. */
export class Forest {
  readonly id: Float64Array;
  /** A row, or NO_PARENT. */
  readonly parent: Int32Array;
  readonly species: Uint16Array;
  readonly birthTime: Float64Array;
  /** By row, and then by time. */
  readonly tips: Tip[];

  constructor(genealogy: Genealogy, biopsies: readonly Biopsy[]) {
    const rowOf = new Int32Array(genealogy.size);
    const tips = biopsies.flatMap(({ name, time, cells }) =>
      Array.from(cells.id, (id) => ({ row: genealogy.nodeOf(id), sample: name, time }))
    );
    let count = 0;
    for (const { row } of tips) {
      for (let node = row; node !== NO_PARENT && !rowOf[node]; node = genealogy.parent(node), count++) rowOf[node] = 1;
    }
    this.id = new Float64Array(count);
    this.parent = new Int32Array(count);
    this.species = new Uint16Array(count);
    this.birthTime = new Float64Array(count);
    for (let node = 0, row = 0; row < count; node++) {
      if (!rowOf[node]) continue;
      const parent = genealogy.parent(node);
      this.id[row] = genealogy.id(node);
      this.parent[row] = parent === NO_PARENT ? NO_PARENT : rowOf[parent];
      this.species[row] = genealogy.species(node);
      this.birthTime[row] = genealogy.birthTime(node);
      rowOf[node] = row++;
    }
    for (const tip of tips) tip.row = rowOf[tip.row];
    this.tips = tips.sort((a, b) => a.row - b.row || a.time - b.time);
  }

  /** Visits each cell once, or once for each sample that it is in. */
  each(visit: (row: number, sample: string | undefined) => void): void {
    for (let row = 0, tip = 0; row < this.id.length; row++) {
      if (this.tips[tip]?.row !== row) visit(row, undefined);
      while (this.tips[tip]?.row === row) visit(row, this.tips[tip++].sample);
    }
  }

  /** For each tree that holds any of the rows, their most recent common ancestor. */
  coalescents(rows: Iterable<number>): number[] {
    const below = new Int32Array(this.id.length);
    for (const row of rows) below[row] = 1;
    for (let row = below.length - 1; row >= 0; row--) {
      if (this.parent[row] !== NO_PARENT) below[this.parent[row]] += below[row];
    }
    // The last row that has all of its tree's chosen cells below it is the most recent.
    const root = new Int32Array(below.length);
    const latest = new Map<number, number>();
    this.parent.forEach((parent, row) => {
      root[row] = parent === NO_PARENT ? row : root[parent];
      if (below[row] > 0 && below[row] === below[root[row]]) latest.set(root[row], row);
    });
    return [...latest.values()];
  }

  /**
   * The paths from each crucial cell down to the next. A cell is crucial if it is a root, differs in species from its
   * parent, or has crucial cells under both children. Cells born after `until` are left out.
   */
  sticks(until: number): number[][] {
    const crucial = new Uint8Array(this.id.length);
    const branches = new Uint8Array(this.id.length);
    for (let row = crucial.length - 1; row >= 0; row--) {
      if (this.birthTime[row] > until) continue;
      const parent = this.parent[row];
      crucial[row] = +(parent === NO_PARENT || this.species[row] !== this.species[parent] || branches[row] > 1);
      if (parent !== NO_PARENT && (crucial[row] || branches[row])) branches[parent]++;
    }
    const sticks: number[][] = [];
    this.parent.forEach((parent, row) => {
      if (!crucial[row] || parent === NO_PARENT) return;
      const path = [row];
      do path.push(this.parent[path.at(-1)!]); while (!crucial[path.at(-1)!]);
      sticks.push(path.reverse());
    });
    return sticks;
  }
}
