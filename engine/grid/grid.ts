import { grouped, LIMITS } from "../../schema/limits.ts";
import { RunError } from "../../schema/problems.ts";
import type { Position } from "../../schema/types.ts";
import { release } from "../arrays.ts";
import { Crowding } from "./crowding.ts";

/**
 * A square or cubic tissue, of which only a window around the tumour is in memory. A site is an index into that
 * window, so sites change when it grows. Inside there are always three axes, slowest first; in 2D the first has
 * length 1. A margin of free sites around every cell lets neighbours be read without a test of bounds.
 */
export class Grid {
  /** 0 for a free site; otherwise twice (the species' number plus 1), plus 1 if the cell may divide. */
  kinds: Uint16Array = new Uint16Array(0);
  /** Each cell's node in the genealogy. */
  nodes: Int32Array = new Int32Array(0);
  crowding = new Crowding([1, 1, 1]);
  /** A cell is near the window's rim: call `grow` before the next one is added. */
  cramped = false;
  touchedEdge = false;
  /** Called after the window has changed, with the new site for each old one. */
  onMove: (moved: (site: number) => number) => void = () => {};
  /** The least and greatest coordinates that a cell has had. */
  readonly low = Int32Array.of(2 ** 30, 2 ** 30, 2 ** 30);
  readonly high = Int32Array.of(-1, -1, -1);
  /** Rises whenever the window or that box changes. */
  layout = 0;
  readonly origin = new Int32Array(3);
  readonly size = Int32Array.of(1, 1, 1);
  /** The first of the three axes that the tissue has. */
  readonly firstAxis: number;
  readonly #extent: Int32Array;
  /** Rows that have held something. The others are never touched, and so take no real memory. */
  #usedRows: Uint8Array = new Uint8Array(1);

  constructor(readonly extent: readonly number[]) {
    this.firstAxis = 3 - extent.length;
    this.#extent = Int32Array.from([1, ...extent].slice(-3));
  }

  /** The site at a position, or -1 outside the window. */
  siteAt(position: Position): number {
    let site = 0;
    for (let axis = this.firstAxis; axis < 3; axis++) {
      const at = position[axis - this.firstAxis] - this.origin[axis];
      if (at < 0 || at >= this.size[axis]) return -1;
      site = site * this.size[axis] + at;
    }
    return site;
  }

  positionOf(site: number): Position {
    const { origin, size } = this;
    const row = Math.floor(site / size[2]);
    const position = [Math.floor(row / size[1]) + origin[0], row % size[1] + origin[1], site % size[2] + origin[2]];
    return position.slice(this.firstAxis);
  }

  holdsCell(site: number): boolean {
    return site >= 0 && site < this.kinds.length && this.kinds[site] !== 0;
  }

  /** The number of sites in the box between `low` and `high`. */
  get boxSites(): number {
    const { low, high } = this;
    return (high[0] - low[0] + 1) * (high[1] - low[1] + 1) * (high[2] - low[2] + 1);
  }

  /** Occupies a free site, and returns the mask of the neighbours that this enclosed. The caller sets its kind and node. */
  fill(site: number): number {
    const { origin, size, low, high } = this;
    const row = site / size[2] | 0;
    const slab = this.firstAxis ? 0 : row / size[1] | 0;
    const a = slab + origin[0], b = row - slab * size[1] + origin[1], c = site - row * size[2] + origin[2];
    if (c < low[2] || c > high[2] || b < low[1] || b > high[1] || a < low[0] || a > high[0]) this.#cover([a, b, c]);
    if (this.touchedEdge) this.#buildWalls(site, a, b, c);
    this.#usedRows[row] = 1;
    return this.crowding.fill(site);
  }

  vacate(site: number): void {
    this.crowding.vacate(site);
    this.kinds[site] = 0;
  }

  /** Makes the window hold the box between two positions, so that cells can be placed in it. */
  include(...positions: Position[]): void {
    for (const position of positions) this.#cover([0, ...position].slice(-3));
    if (this.cramped) this.grow();
  }

  #cover(point: readonly number[]): void {
    const { origin, size, low, high } = this;
    this.layout++;
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
      if (axis < this.firstAxis) continue;
      const last = this.#extent[axis] - 1;
      if (low[axis] === 0 || high[axis] === last) this.touchedEdge = true;
      const short = Math.max(-1, low[axis] - 2) < origin[axis] ||
        Math.min(last + 1, high[axis] + 2) >= origin[axis] + size[axis];
      if (short || !this.kinds.length) this.cramped = true;
    }
  }

  /** Walls are built only beside cells, as a whole face of a large tissue would be costly. */
  #buildWalls(site: number, a: number, b: number, c: number): void {
    const extent = this.#extent;
    const flat = this.firstAxis === 1;
    if (c > 0 && c < extent[2] - 1 && b > 0 && b < extent[1] - 1 && (flat || (a > 0 && a < extent[0] - 1))) return;
    for (const offset of this.crowding.block) {
      if (this.crowding.bytes[site + offset]) continue;
      if (this.positionOf(site + offset).every((at, axis) => at >= 0 && at < this.extent[axis])) continue;
      this.crowding.wall(site + offset);
      this.#usedRows[(site + offset) / this.size[2] | 0] = 1;
    }
  }

  /** Calls `visit` with the first site and the first two coordinates of each row that has held something. */
  eachRow(visit: (start: number, a: number, b: number) => void): void {
    const { origin, size } = this;
    for (let row = 0; row < this.#usedRows.length; row++) {
      if (this.#usedRows[row]) visit(row * size[2], (row / size[1] | 0) + origin[0], row % size[1] + origin[1]);
    }
  }

  /** Calls `visit` for each cell, by rising x, then y, then z. */
  eachSite(visit: (site: number) => void): void {
    const { kinds, size } = this;
    this.eachRow((start) => {
      for (let site = start, end = start + size[2]; site < end; site++) if (kinds[site] !== 0) visit(site);
    });
  }

  grow(): void {
    const { low, high } = this;
    const [origin, size] = [new Int32Array(3), Int32Array.of(1, 1, 1)];
    for (let axis = this.firstAxis; axis < 3; axis++) {
      const margin = 8 + ((high[axis] - low[axis]) >> (this.firstAxis ? 2 : 3));
      origin[axis] = Math.max(-1, low[axis] - margin);
      // With an odd length, the sites of a column do not all fall into the same lines of the cache.
      size[axis] = (Math.min(this.#extent[axis], high[axis] + margin) - origin[axis] + 1) | 1;
    }
    const sites = size[0] * size[1] * size[2];
    if (sites > LIMITS.windowSites) {
      const problem = `the cells span a box of more than ${grouped(LIMITS.windowSites)} sites`;
      throw new RunError(problem, "place the founders closer together");
    }
    const crowding = new Crowding(size);
    const planes = [new Uint16Array(sites), new Int32Array(sites), crowding.bytes] as const;
    const oldPlanes = [this.kinds, this.nodes, this.crowding.bytes];
    const usedRows = new Uint8Array(size[0] * size[1]);
    const [oldOrigin, oldSize] = [this.origin.slice(), this.size.slice()];
    const from = Math.max(origin[2], oldOrigin[2]);
    const length = Math.min(origin[2] + size[2], oldOrigin[2] + oldSize[2]) - from;
    this.eachRow((start, a, b) => {
      const row = (a - origin[0]) * size[1] + b - origin[1];
      const first = start + from - oldOrigin[2];
      usedRows[row] = 1;
      for (let i = 0; i < 3; i++) {
        planes[i].set(oldPlanes[i].subarray(first, first + length), row * size[2] + from - origin[2]);
      }
    });
    oldPlanes.forEach(release);
    [this.kinds, this.nodes] = planes;
    this.crowding = crowding;
    this.#usedRows = usedRows;
    this.origin.set(origin);
    this.size.set(size);
    this.cramped = false;
    this.layout++;
    this.onMove(this.siteMap(oldOrigin, oldSize));
  }

  /** From the sites of another window to those of this one. */
  siteMap(origin: Int32Array, size: Int32Array): (site: number) => number {
    const [shiftA, shiftB, shiftC] = [0, 1, 2].map((axis) => origin[axis] - this.origin[axis]);
    const [, rows, length] = this.size;
    const [, oldRows, oldLength] = size;
    return (site) => {
      const row = site / oldLength | 0;
      const slab = row / oldRows | 0;
      return ((slab + shiftA) * rows + row - slab * oldRows + shiftB) * length + site - row * oldLength + shiftC;
    };
  }
}

export function kindOf(species: number, active: boolean): number {
  return 2 * species + (active ? 3 : 2);
}

export function speciesOfKind(kind: number): number {
  return (kind >> 1) - 1;
}
