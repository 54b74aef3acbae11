import type { Position } from "../../schema/types.ts";
import { type CellTable, positionOf } from "../cells.ts";
import type { Founder, Raster } from "../model.ts";
import type { Population } from "../population.ts";
import { Grid, speciesOfKind } from "./grid.ts";
import { packedPositions } from "./packing.ts";
import { rasterOf } from "./raster.ts";
import { shortTime } from "../math.ts";

/** Cells in an order that the model chose, with the window that their sites refer to. */
export interface GridState {
  time: number;
  origin: Int32Array;
  size: Int32Array;
  low: Int32Array;
  high: Int32Array;
  sites: Int32Array;
  nodes: Int32Array;
}

/** What the lattice and the generations model share: cells on sites. */
export abstract class GridModel {
  time = 0;
  protected readonly grid: Grid;
  #warned = false;

  constructor(protected readonly population: Population, extent: readonly number[]) {
    this.grid = new Grid(extent);
  }

  /** Puts a founder on a free site. */
  protected abstract found(site: number, species: number): void;

  place(founders: readonly Founder[]): (Position | undefined)[] {
    const { grid } = this;
    const placed: (Position | undefined)[] = founders.map(() => undefined);
    const put = (index: number, position: Position): void => {
      if (grid.holdsCell(grid.siteAt(position))) return;
      grid.include(position);
      this.found(grid.siteAt(position), founders[index].species);
      placed[index] = position;
    };
    founders.forEach(({ at }, index) => at && put(index, at));
    const packed = founders.flatMap(({ at }, index) => at ? [] : [index]);
    if (packed.some((index) => founders[index].species !== founders[packed[0]].species)) {
      // In list order the species would lie in rings, and the innermost would be shut in.
      this.population.random.shuffle(packed, packed.length);
    }
    if (packed.length) packedPositions(grid, packed.length).forEach((position, i) => put(packed[i], position));
    this.tidyUp();
    return placed;
  }

  /** The housekeeping that renumbers sites and nodes, and so must wait until an event is complete. */
  protected tidyUp(): void {
    const { grid, population } = this;
    if (grid.cramped) grid.grow();
    if (population.genealogy.worthPruning) this.#prune();
    if (grid.touchedEdge && !this.#warned) this.#warnOfEdge();
  }

  #warnOfEdge(): void {
    this.#warned = true;
    const message = `the tumour reached the edge of the tissue at time ${shortTime(this.time)}, ` +
      "which changes its growth from then on, and any cell pushed over it is lost; " +
      "if that is not meant, make the tissue larger";
    this.population.warn("edge", message);
  }

  #prune(): void {
    const { grid, population } = this;
    const { nodes } = grid;
    population.genealogy.prune(
      (change) => grid.eachSite((site) => nodes[site] = change(nodes[site])),
      population.kept(),
    );
  }

  cells(): CellTable {
    const { grid, population: { genealogy, census } } = this;
    const { kinds, nodes, origin, size } = grid;
    const table = blankTable(census.total.cells, grid.extent.length);
    const { id, species, birthTime } = table;
    const [as, bs, cs] = [undefined, ...table.position].slice(-3);
    let row = 0;
    grid.eachRow((start, a, b) => {
      const first = row;
      for (let c = 0; c < size[2]; c++) {
        if (kinds[start + c] === 0) continue;
        id[row] = nodes[start + c];
        species[row] = speciesOfKind(kinds[start + c]);
        cs![row++] = c + origin[2];
      }
      as?.fill(a, first, row);
      bs!.fill(b, first, row);
    });
    genealogy.identify(id, birthTime);
    return table;
  }

  cellAt(position: Position): CellTable {
    return this.cellOn(this.grid.siteAt(position));
  }

  protected cellOn(site: number): CellTable {
    const { grid, population: { genealogy } } = this;
    const table = blankTable(grid.holdsCell(site) ? 1 : 0, grid.extent.length);
    if (!table.id.length) return table;
    table.id[0] = genealogy.id(grid.nodes[site]);
    table.species[0] = speciesOfKind(grid.kinds[site]);
    table.birthTime[0] = genealogy.birthTime(grid.nodes[site]);
    grid.positionOf(site).forEach((at, axis) => table.position[axis][0] = at);
    return table;
  }

  protected siteOf(cells: CellTable, row: number): number {
    return this.grid.siteAt(positionOf(cells, row));
  }

  borderTest(): (cells: CellTable, row: number) => boolean {
    return (cells, row) => this.grid.crowding.room(this.siteOf(cells, row)) > 0;
  }

  /** The free sites beside a position, which need not hold a cell. */
  freeNeighbours(position: Position): Position[] {
    return this.#around(position, 1).filter((other) => !this.grid.holdsCell(this.grid.siteAt(other)));
  }

  /** The other positions of the tissue that are at most `reach` steps from a position along every axis. */
  #around(centre: Position, reach: number): Position[] {
    let positions: Position[] = [[]];
    centre.forEach((at, axis) => {
      const first = Math.max(0, at - reach);
      const length = Math.min(this.grid.extent[axis] - 1, at + reach) - first + 1;
      positions = positions.flatMap((start) => Array.from({ length }, (_, i) => [...start, first + i]));
    });
    return positions.filter((position) => position.some((at, axis) => at !== centre[axis]));
  }

  localDensity(cells: CellTable, radius: number): Float64Array {
    return Float64Array.from(cells.id, (_, row) => {
      const centre = positionOf(cells, row);
      const near = this.#around(centre, Math.floor(radius)).filter((position) =>
        position.reduce((sum, at, axis) => sum + (at - centre[axis]) * (at - centre[axis]), 0) <= radius * radius
      );
      return near.filter((position) => this.grid.holdsCell(this.grid.siteAt(position))).length / (near.length || 1);
    });
  }

  raster(side: number): Raster {
    return rasterOf(this.grid, this.population.census.total.cells, side);
  }

  protected saveSites(sites: Int32Array): GridState {
    const { origin, size, low, high, nodes: plane } = this.grid;
    const nodes = new Int32Array(sites.length);
    for (let i = 0; i < sites.length; i++) nodes[i] = plane[sites[i]];
    return { time: this.time, origin, size, low, high, sites, nodes };
  }

  /** Fills the saved sites in order, and calls `put` to give each its kind. */
  protected restoreSites(state: GridState, put: (site: number, index: number) => void): void {
    const { grid } = this;
    this.time = state.time;
    if (state.high[2] < 0) return;
    grid.include(...[state.low, state.high].map((corner) => [...corner.subarray(grid.firstAxis)]));
    const moved = grid.siteMap(state.origin, state.size);
    state.sites.forEach((saved, index) => {
      const site = moved(saved);
      grid.fill(site);
      grid.nodes[site] = state.nodes[index];
      put(site, index);
    });
  }
}

function blankTable(count: number, axes: number): CellTable {
  return {
    id: new Float64Array(count),
    species: new Uint16Array(count),
    position: Array.from({ length: axes }, () => new Int32Array(count)),
    birthTime: new Float64Array(count),
  };
}
