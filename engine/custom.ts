import type { RandomSource } from "../schema/callbacks.ts";
import { RunError } from "../schema/problems.ts";
import type { Position } from "../schema/types.ts";
import { rowsWhere } from "./arrays.ts";
import { type CellTable, subset } from "./cells.ts";
import { alignToSteps, type Effects, type Founder, type Model, treated } from "./model.ts";
import type { Population } from "./population.ts";

/** A model of your own, in the plane and in fixed time steps. It gets drugs, mutations, samples and records free. */
export interface CustomModel {
  /** The rates that a mutant has and a drug can change, each with its default. */
  rates: Record<string, number>;
  /** The number of steps in one unit of time; by default 1. */
  stepsPerUnit?: number;
  /** Takes one step. All that it must remember belongs in the cells' `position` and `state`. */
  step(tissue: CustomTissue): void;
}

/** A living cell of a custom model. */
export interface CustomCell {
  /** The name of its species. */
  readonly species: string;
  /** Its species' rates, with drugs applied. */
  readonly rates: Readonly<Record<string, number>>;
  /** When it was born. */
  readonly birthTime: number;
  /** Its x and y, which the model may change. A founder without a position starts at [0, 0]. */
  position: number[];
  /** The model's own numbers. A daughter starts with a copy of her mother's. */
  state: Record<string, number>;
}

/** What a custom model sees and does in one step. */
export interface CustomTissue {
  /** The time at the end of this step. */
  readonly time: number;
  /** The length of a step. */
  readonly timeStep: number;
  /** The run's seeded random numbers. */
  readonly random: RandomSource;
  /** The cells that were alive as the step began. */
  readonly cells: readonly CustomCell[];
  /** Ends a cell and starts two: the first where it was, the second at `position`. */
  divide(cell: CustomCell, position?: number[]): [CustomCell, CustomCell];
  /** Ends a cell with a death. */
  kill(cell: CustomCell): void;
}

interface CustomState {
  steps: number;
  stepsPerUnit: number;
  cells: { node: number; position: Position; state: Record<string, number> }[];
}

/** Fits a `CustomModel` to the interface of the built-in ones. */
export class Custom implements Model<Record<string, number>, CustomState> {
  readonly continuous = false;
  readonly #rates: Record<string, number>[] = [];
  /** The living cells in the order of their birth, with their nodes. */
  readonly #nodes = new Map<CustomCell, number>();
  readonly #stepsPerUnit: number;
  #steps = 0;

  constructor(private readonly population: Population, private readonly definition: CustomModel) {
    this.#stepsPerUnit = definition.stepsPerUnit ?? 1;
  }

  get time(): number {
    return this.#steps / this.#stepsPerUnit;
  }

  align(time: number, later?: boolean): number {
    return alignToSteps(time, this.#stepsPerUnit, later);
  }

  setRates(species: number, rates: Record<string, number>, effects: Effects): void {
    // The cells of a species share this object.
    const shared = this.#rates[species] ??= {};
    for (const [rate, base] of Object.entries(rates)) shared[rate] = treated(effects, rate, base);
  }

  #add(node: number, position: Position, state: Record<string, number>): CustomCell {
    const { genealogy, census } = this.population;
    const species = genealogy.species(node);
    const [rates, birthTime] = [this.#rates[species], genealogy.birthTime(node)];
    const cell = { species: census.names.all[species], rates, birthTime, position: [...position], state: { ...state } };
    this.#nodes.set(cell, node);
    return cell;
  }

  #end(cell: CustomCell): [node: number, species: number] {
    const node = this.#nodes.get(cell);
    if (node === undefined) {
      throw new RunError("the model used a cell that has already divided or died", "give each cell one fate in a step");
    }
    this.#nodes.delete(cell);
    return [node, this.population.genealogy.species(node)];
  }

  place(founders: readonly Founder[]): Position[] {
    return founders.map((
      { species, at = [0, 0] },
    ) => [...this.#add(this.population.found(species, this.time), at, {}).position]);
  }

  canChange(): boolean {
    return this.#nodes.size > 0;
  }

  advance(until: number, watch: () => boolean): void {
    const { population } = this;
    const last = Math.round(until * this.#stepsPerUnit);
    if (!this.canChange()) this.#steps = last;
    while (this.#steps < last) {
      this.#steps++;
      population.work += this.#nodes.size;
      const { time } = this;
      const returned: unknown = this.definition.step({
        time,
        timeStep: 1 / this.#stepsPerUnit,
        random: population.random,
        cells: [...this.#nodes.keys()],
        kill: (cell) => population.die(this.#end(cell)[1]),
        divide: (cell, position = cell.position) => {
          const [parent, species] = this.#end(cell);
          const node = population.divide(parent, species, time, 2);
          population.mutateAtBirth(node, species, time);
          population.mutateAtBirth(node + 1, species, time);
          return [this.#add(node, cell.position, cell.state), this.#add(node + 1, position, cell.state)];
        },
      });
      this.#checkStep(returned);
      if (watch() || !this.canChange()) return;
    }
  }

  #checkStep(returned: unknown): void {
    if (returned instanceof Promise) {
      throw new RunError("the model's step is async", "do all of a step before it returns");
    }
    for (const { position } of this.#nodes.keys()) {
      if (position?.length === 2 && position.every(Number.isFinite)) continue;
      throw new RunError(`the model put a cell at [${position}]`, "give each cell a position of two finite numbers");
    }
  }

  cells(): CellTable {
    const { genealogy } = this.population;
    const nodes = [...this.#nodes.values()];
    return {
      id: Float64Array.from(nodes, (node) => genealogy.id(node)),
      species: Uint16Array.from(nodes, (node) => genealogy.species(node)),
      position: [0, 1].map((axis) => Float64Array.from(this.#nodes.keys(), ({ position }) => position[axis])),
      birthTime: Float64Array.from(nodes, (node) => genealogy.birthTime(node)),
    };
  }

  cellAt([x, y]: Position): CellTable {
    const cells = this.cells();
    const [xs, ys] = cells.position;
    return subset(cells, rowsWhere(xs.length, (row) => xs[row] === x && ys[row] === y).subarray(0, 1));
  }

  borderTest(): never {
    throw new RunError("the cells of a custom model have no size, and so no border", "choose among all cells instead");
  }

  #living(ids: ReadonlySet<number>): CustomCell[] {
    return [...this.#nodes].filter(([, node]) => ids.has(this.population.genealogy.id(node))).map(([cell]) => cell);
  }

  mutate(cells: CellTable, row: number, to: number): void {
    const [cell] = this.#living(new Set([cells.id[row]]));
    this.#add(this.population.convert(this.#end(cell)[0], to, this.time), cell.position, cell.state);
  }

  remove(cells: CellTable): void {
    for (const cell of this.#living(new Set(cells.id))) this.population.lose(this.#end(cell)[1]);
  }

  save(): CustomState {
    return {
      steps: this.#steps,
      stepsPerUnit: this.#stepsPerUnit,
      cells: [...this.#nodes].map(([{ position, state }, node]) => ({ node, position, state })),
    };
  }

  restore({ steps, stepsPerUnit, cells }: CustomState): void {
    if (stepsPerUnit !== this.#stepsPerUnit) {
      throw new RunError(
        `the saved model took ${stepsPerUnit} steps in a unit of time`,
        "give it the same stepsPerUnit",
      );
    }
    this.#steps = steps;
    for (const { node, position, state } of cells) this.#add(node, position, state);
  }
}
