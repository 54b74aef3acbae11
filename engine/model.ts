import type { Position } from "../schema/types.ts";
import type { CellTable } from "./cells.ts";

/** What the active drugs do to one species: for each rate that they touch, its new value from its base value. */
export type Effects = Readonly<Record<string, ((value: number) => number) | undefined>>;

export function treated(effects: Effects, rate: string, base: number): number {
  return Object.hasOwn(effects, rate) ? effects[rate]!(base) : base;
}

/** A cell to place: at a position, or where the model seeds cells. */
export interface Founder {
  species: number;
  at?: Position;
}

/** A grid, thinned to a picture. Pixel (i, j, k) shows the block of sites that starts at origin + step * (i, j, k). */
export interface Raster {
  origin: number[];
  step: number[];
  size: number[];
  /** A species' number plus 1, or 0 for no cell. The last axis runs fastest. */
  pixels: Uint16Array;
}

/**
 * A model knows how to advance and where its cells are. Moments, drugs, samples and records are written once,
 * above it, and it keeps the books of births and deaths through a `Population`.
 */
export interface Model<Rates = object, State = unknown> {
  readonly time: number;
  /** Whether events fall at any time, rather than in steps. */
  readonly continuous: boolean;
  /** The first time that the clock can show from `time` on or, with `later`, after it. */
  align(time: number, later?: boolean): number;
  /** Throws if a species, new or not, cannot be given these base rates now. */
  admit?(rates: Rates, species: number): void;
  /** Called when a species is added, and whenever its base rates or the drugs on it change. */
  setRates(species: number, rates: Rates, effects: Effects): void;
  /** Returns where each founder went, or nothing for one whose place is taken. */
  place(founders: readonly Founder[]): (Position | undefined)[];
  /** Whether any event can still happen. */
  canChange(): boolean;
  /**
   * Runs up to `until`, a later time that the clock can show. After each event or step it returns early if `watch`
   * says so, or if nothing more can happen. Where it stops must not change what happens next.
   */
  advance(until: number, watch: () => boolean): void;
  cells(): CellTable;
  /** The cell that covers a position, as a table of one row or none. */
  cellAt(position: Position): CellTable;
  /** One cell, uniformly among the living cells of these species. Only for speed: it may miss, and give none. */
  pick?(species: readonly number[]): CellTable;
  /** A test of whether a living cell has room beside it. */
  borderTest(): (cells: CellTable, row: number) => boolean;
  /** Starts a clone of another species from a living cell. */
  mutate(cells: CellTable, row: number, to: number): void;
  /** Takes living cells out. This is not a death. */
  remove(cells: CellTable): void;
  /** For each of these living cells, the share of the space within `radius` that other cells fill. */
  localDensity?(cells: CellTable, radius: number): Float64Array;
  /** A picture at most `side` pixels wide. A model without one has its cells stored whole. */
  raster?(side: number): Raster;
  save(): State;
  /** Called on a new model, after its species are set and the population is restored. */
  restore(state: State): void;
}

/** `align` for a model that takes `rate` steps in a unit of time. The margin absorbs rounding in sums of times. */
export function alignToSteps(time: number, rate: number, later = false): number {
  return (later ? Math.floor(time * rate + 1e-6) + 1 : Math.ceil(time * rate - 1e-6)) / rate + 0;
}
