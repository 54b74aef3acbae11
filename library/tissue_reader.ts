import { rowsWhere } from "../engine/arrays.ts";
import { cellOf, within } from "../engine/cells.ts";
import { GridModel } from "../engine/grid/grid_model.ts";
import { OffLattice } from "../engine/off_lattice/off_lattice.ts";
import { extentOfRun } from "../engine/protocol/sampling.ts";
import type { Cell } from "../schema/callbacks.ts";

import { refuse } from "../schema/problems.ts";
import { splitSpecies } from "../schema/species.ts";
import type { Position, ScenarioConfig } from "../schema/types.ts";
import * as v from "../schema/values.ts";
import { biopsyNamed, cellAt, copyOf, positionIn, speciesNamed, speciesNames } from "./arguments.ts";
import { type DishFrame, dishFrame } from "./frame.ts";
import { backingOf, resultOf, shaped } from "./internal.ts";
import type { AddedCell, CellFilter, Firings, OverallCount, SpeciesRates } from "./records.ts";
import { frameAt, offLatticeOf } from "./stored_frames.ts";

const filterShape = v.z.strictObject({
  region: v.region.optional(),
  mutants: v.z.array(v.text).optional(),
  epistate: v.z.string().regex(/^[+-]?$/, "a state is +, - or empty").optional(),
  before: v.text.optional(),
  sample: v.text.optional(),
});

/** The part of a `Simulation` that tells how the tissue is now. */
export abstract class TissueReader {
  /**
   * The scenario's name.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * assert.equal(new Simulation({ name: "liver" }).getName(), "liver");
   * ```
   */
  getName(): string {
    return backingOf(this).run.scenario.name;
  }

  /**
   * The simulated time.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * assert.equal(simulate({ mutants: { A: { growth: 0.1 } }, stop: 12 }).getClock(), 12);
   * ```
   */
  getClock(): number {
    return backingOf(this).run.model.time;
  }

  /**
   * The number of sites along each axis of a grid. Off-lattice it is the width and height of the walled dish, or
   * Infinity for both.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * assert.deepEqual(new Simulation({ tissue: { width: 200 } }).getTissueSize(), [200, 1000]);
   * ```
   */
  getTissueSize(): number[] {
    const { run } = backingOf(this);
    const across = run.model instanceof OffLattice ? 2 * run.model.wall : Infinity;
    return extentOfRun(run) ?? [across, across];
  }

  /**
   * The length of one step of the clock; 0 on the lattice, whose time is continuous.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * assert.equal(new Simulation({ model: "generations" }).getTimeStep(), 1);
   * ```
   */
  getTimeStep(): number {
    return backingOf(this).run.model.align(0, true);
  }

  /**
   * A copy of all parameters as they are now, with every default. It does not record what was done by hand.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * assert.equal(new Simulation().getParameters().seed, 1);
   * ```
   */
  getParameters(): ScenarioConfig {
    const { inputs: _, ...parameters } = backingOf(this).run.scenario;
    return copyOf(parameters);
  }

  /**
   * Every species, in the order in which it was added.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const [first] = new Simulation().addMutant("A", { growth: 0.2 }).getSpecies();
   * assert.deepEqual([first.species, first.rates.growth], ["A", 0.2]);
   * ```
   */
  getSpecies(): SpeciesRates[] {
    const { run } = backingOf(this);
    return speciesNames(run).map((name) => ({ ...name, rates: copyOf({ ...run.scenario.mutants[name.species] }) }));
  }

  /**
   * The base rates of one species, without drugs.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 0.2 });
   * assert.deepEqual(simulation.getRates("A"), { growth: 0.2, death: 0, switch: 0 });
   * ```
   */
  getRates(species: string): Record<string, unknown> {
    return copyOf({ ...backingOf(this).run.scenario.mutants[speciesNamed(this, species, "getRates")] });
  }

  /**
   * The cell on a site or, off-lattice, the cell that covers a point. It is an error if there is none.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 0.2 }).placeCell("A", [3, 4]);
   * assert.equal(simulation.getCell([3, 4]).species, "A");
   * ```
   */
  getCell(position: Position): Cell {
    return cellOf(cellAt(this, position, "getCell"), 0, backingOf(this).run.population.census.names.all);
  }

  /**
   * The living cells that fit a filter. On a grid they rise by x, then y, then z.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 200 } });
   * assert.equal(simulation.getCells({ region: [[500, 500], [501, 501]], mutants: ["A"] }).length, 4);
   * ```
   */
  getCells(filter: CellFilter = {}): Cell[] {
    const backing = backingOf(this);
    const { names } = backing.run.population.census;
    const { region, mutants, epistate, before, sample } = shaped<CellFilter>(filterShape, filter, "getCells");
    backing.check((checker) => {
      checker.region(region, ["getCells", "region"]);
      checker.exclusive(filter, ["before", "sample"], ["getCells"]);
      mutants?.forEach((name, i) => checker.group(name, ["getCells", "mutants", i]));
    });
    const table = sample ? biopsyNamed(this, sample).cells : before
      ? biopsyNamed(this, before).tissue ??
        refuse("the tissue before that sample was not kept", "take it with sampleCells")
      : resultOf(this).cells;
    const named = mutants && new Set(mutants.flatMap((name) => names.find(name)));
    const fits = names.all.map((name, i) =>
      (named?.has(i) ?? true) && (epistate ?? splitSpecies(name).epistate) === splitSpecies(name).epistate
    );
    const inside = within(table, region);
    const rows = rowsWhere(table.id.length, (row) => fits[table.species[row]] && inside(row));
    return Array.from(rows, (row) => cellOf(table, row, names.all));
  }

  /**
   * The empty sites beside a site of a grid.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * assert.deepEqual(new Simulation().getFreeNeighbours([0, 0]), [[0, 1], [1, 0], [1, 1]]);
   * ```
   */
  getFreeNeighbours(position: Position): Position[] {
    const { model } = backingOf(this).run;
    if (model instanceof GridModel) return model.freeNeighbours(positionIn(this, position, "getFreeNeighbours"));
    refuse("only a grid has neighbouring sites", "use getFrame().getLocalDensity(...)");
  }

  /**
   * The founders, with where and when each was placed.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 0.2 }).placeCell("A", [3, 4]);
   * assert.deepEqual(simulation.getAddedCells()[0].position, [3, 4]);
   * ```
   */
  getAddedCells(): AddedCell[] {
    const { run } = backingOf(this);
    const names = speciesNames(run);
    return run.journal.founders.map(([time, species, ...position]) => ({ ...names[species], position, time }));
  }

  /**
   * For each species, the cells that it has and that it has had.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const [count] = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 10 } }).getCounts();
   * assert.deepEqual([count.cells, count.overall], [10, 19]);
   * ```
   */
  getCounts(): OverallCount[] {
    const { run } = backingOf(this);
    const { census } = run.population;
    return speciesNames(run).map((name, i) => ({ ...name, cells: census.cells[i], overall: census.overall(i) }));
  }

  /**
   * For each species, its events so far.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * assert.equal(simulate({ mutants: { A: { growth: 1 } }, stop: { size: 10 } }).getFirings()[0].divisions, 9);
   * ```
   */
  getFirings(): Firings[] {
    const { run } = backingOf(this);
    const { divisions, deaths, switches } = run.population.census;
    return speciesNames(run).map((name, i) => ({
      ...name,
      divisions: divisions[i],
      deaths: deaths[i],
      switches: switches[i],
    }));
  }

  /**
   * An off-lattice tissue now, or at an earlier time. With `record.frames` set, that is the latest frame up to that
   * time, as in CancerInSilico; without it, a frame must have been stored at that very time.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const mutants = { A: { cycle: 20 } };
   * const simulation = simulate({ model: "off-lattice", mutants, record: { frames: 1 }, stop: 30 });
   * assert.equal(simulation.getFrame(6.5).time, 6);
   * assert.equal(simulation.getFrame(6).getCycleLength(1), 20);
   * ```
   */
  getFrame(time?: number): DishFrame {
    const { run } = backingOf(this);
    const model = offLatticeOf(run, "getFrame", "on a grid, use getCells after runUpToTime");
    const frame = time === undefined
      ? run.recorder.frame(model.time, 0)
      : frameAt(run, time, run.scenario.record.frames !== undefined);
    return dishFrame(frame.time, frame.cells!, model.wall, run.population.census.names.all);
  }
}
