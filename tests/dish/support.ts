import type { CellTable } from "../../engine/cells.ts";
import type { OffLattice } from "../../engine/off_lattice/off_lattice.ts";
import type { Run } from "../../engine/run.ts";
import { assert } from "../support.ts";

/** A scenario with `count` cells of A, and the given keys laid over it. */
export function dish(count: number, time: number, keys: object = {}) {
  return { model: "off-lattice", mutants: { A: {} }, cells: [{ species: "A", count }], stop: { time }, ...keys };
}

export function modelOf(run: Run) {
  return run.model as OffLattice;
}

export function rowsOf({ id, species, birthTime, position: [xs, ys], bodies }: CellTable) {
  return Array.from(id, (id, row) => ({
    id,
    species: species[row],
    birthTime: birthTime[row],
    x: xs[row],
    y: ys[row],
    track: bodies!.track[row],
    radius: bodies!.radius[row],
    axis: bodies!.axis[row],
    angle: bodies!.angle[row],
    mitotic: bodies!.mitotic[row] === 1,
    cycle: bodies!.cycle[row],
    acceptRate: bodies!.acceptRate[row],
  }));
}

/** The cells of a run, which first goes on to `time` if one is given. */
export function cellsOf(run: Run, time?: number) {
  if (time !== undefined) run.advance({ time });
  return rowsOf(run.model.cells());
}

export function mean(values: Iterable<number>) {
  const all = [...values];
  return all.reduce((a, b) => a + b) / all.length;
}

export function assertNear(actual: number, expected: number, tolerance: number, what = "the value") {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} is ${actual}, not within ${tolerance} of ${expected}`);
}
