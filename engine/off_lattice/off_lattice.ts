import { differences } from "../../schema/data.ts";
import { quote, RunError } from "../../schema/problems.ts";
import type { OffLatticeRates, OffLatticeScenario, OffLatticeTissue, Position } from "../../schema/types.ts";
import { type CellTable, subset } from "../cells.ts";
import { exp, shortTime } from "../math.ts";
import { alignToSteps, type Effects, type Founder, type Model, treated } from "../model.ts";
import type { Population } from "../population.ts";
import { exponential } from "../samplers.ts";
import { LAYOUT } from "./bodies.ts";
import { CellType, largestSize, stepsPerHour } from "./cell_types.ts";
import { Culture, type CultureState } from "./culture.ts";
import { densityOf, Dish, gapBetween, lobesOf } from "./dish.ts";
import { drawSeedling, scatter, sow } from "./seeding.ts";
import { Trials } from "./trials.ts";

const { X, Y, RADIUS, LOBE_X, LOBE_Y, STRIDE } = LAYOUT;

interface OffLatticeState extends CultureState {
  steps: number;
  trials: number;
  tracks: number;
  dishRadius: number;
  wall: number;
}

/**
 * Cells that grow, move and divide in a plane, in time steps of Monte Carlo trials.
 * A node's note in the genealogy is the time at which the cell entered S phase, if it has.
 */
export class OffLattice implements Model<OffLatticeRates, OffLatticeState> {
  readonly continuous = false;
  readonly #population: Population;
  readonly #tissue: OffLatticeTissue;
  readonly #culture: Culture;
  readonly #trials: Trials;
  readonly #types: CellType[] = [];
  /** By species the chance of dying in one step, and the highest death rate times the step. Made when needed. */
  #mortality: { chances: number[]; hazard: number } | undefined;
  #stepsPerHour = 1;
  #steps = 0;
  #trialCount = 0;
  #tracks = 0;
  /** 0 until the first founders have fixed it. */
  #dishRadius = 0;

  constructor(population: Population, { tissue, compatibility }: OffLatticeScenario) {
    this.#population = population;
    this.#tissue = tissue;
    this.#culture = new Culture(tissue.delta);
    this.#trials = new Trials(this.#culture, population.random, tissue, compatibility !== "cancerinsilico", {
      enteredSPhase: (cell) => population.genealogy.setNote(this.#culture.node[cell], this.time),
      divided: (cell) => this.#divide(cell),
    });
  }

  get time(): number {
    return this.#steps / this.#stepsPerHour;
  }

  get timeStep(): number {
    return 1 / this.#stepsPerHour;
  }

  /** The Monte Carlo trials made so far. */
  get trials(): number {
    return this.#trialCount;
  }

  /** The radius of the wall, or Infinity. */
  get wall(): number {
    return this.#trials.wall;
  }

  align(time: number, later?: boolean): number {
    return alignToSteps(time, this.#stepsPerHour, later);
  }

  admit(rates: OffLatticeRates, species: number): void {
    if (this.#steps === 0) return;
    const all = this.#types.map((type) => type.rates);
    all[species] = rates;
    if (stepsPerHour(this.#tissue, all) === this.#stepsPerHour) return;
    throw new RunError(
      "this size or min_cycle needs another time step than the run has had so far",
      "declare the mutant with these values before the run starts; it can arise later",
    );
  }

  setRates(species: number, rates: OffLatticeRates, effects: Effects): void {
    const { random, census } = this.#population;
    const old = this.#types[species]?.rates as OffLatticeRates | undefined;
    const type = this.#types[species] = new CellType(census.names.all[species], rates, effects);
    if (rates !== old) {
      const all = this.#types.map((type) => type.rates);
      this.#stepsPerHour = stepsPerHour(this.#tissue, all);
      this.#trials.setScale(this.#stepsPerHour, largestSize(all));
    }
    this.#mortality = undefined;
    // A mother keeps her cycle for good, so without a new draw a changed cycle would reach only new cells.
    const redraw = old && differences([old.cycle, old.min_cycle], [rates.cycle, rates.min_cycle]).length > 0;
    const culture = this.#culture;
    for (let cell = 0; cell < culture.bodies.count && census.cells[species] > 0; cell++) {
      if (this.#speciesOf(cell) === species) {
        this.#setCycle(cell, redraw ? type.drawCycle(random) : culture.baseCycle[cell]);
      }
    }
  }

  #speciesOf(cell: number): number {
    return this.#population.genealogy.species(this.#culture.node[cell]);
  }

  #setCycle(cell: number, base: number): void {
    this.#culture.baseCycle[cell] = base;
    this.#culture.cycle[cell] = this.#types[this.#speciesOf(cell)].treatedCycle(base);
  }

  place(founders: readonly Founder[]): (Position | undefined)[] {
    const { random } = this.#population;
    const { density, radius, boundary, synchronised } = this.#tissue;
    const culture = this.#culture;
    const seedlings = founders.map(({ species }) => drawSeedling(this.#types[species], synchronised, random));
    const first = this.#dishRadius === 0;
    // Without a wall, later cells too are seeded at the density, counting those that are there.
    if (first || this.wall === Infinity) {
      const radii = [...culture.column(RADIUS), ...seedlings.map(({ radius }) => radius)];
      this.#dishRadius = radius ?? Math.sqrt(radii.reduce((sum, radius) => sum + radius * radius, 0) / density);
    }
    if (first && (boundary ?? (founders.length > 1 || radius !== undefined))) this.#trials.wall = this.#dishRadius;
    // The founders in the order of their cells: those with a position come first.
    const order: number[] = [], loose: number[] = [];
    const firstCell = culture.bodies.count;
    founders.forEach(({ species, at }, i) => {
      if (!at) loose.push(i);
      else if (sow(culture, seedlings[i], at, this.wall)) order.push(i);
      // Only a position that the tumour has since covered is not the scenario's own fault.
      else if (this.#steps === 0) throw this.#taken(species, at);
    });
    const dish = { radius: this.#dishRadius, wall: this.wall };
    const fitted = scatter(culture, loose.map((i) => seedlings[i]), dish, random);
    if (fitted < loose.length) {
      order.forEach(() => culture.delete(culture.bodies.count - 1));
      throw this.#full(fitted, loose.length);
    }
    const placed: (Position | undefined)[] = founders.map(() => undefined);
    order.concat(loose).forEach((i, offset) => {
      const cell = firstCell + offset;
      culture.node[cell] = this.#population.found(founders[i].species, this.time);
      culture.track[cell] = ++this.#tracks;
      culture.root[cell] = seedlings[i].root;
      culture.mitotic[cell] = +seedlings[i].mitotic;
      this.#setCycle(cell, seedlings[i].cycle);
      placed[i] = [X, Y].map((axis) => culture.bodies.numbers[cell * STRIDE + axis]);
    });
    return placed;
  }

  get #dishName(): string {
    return `the dish of radius ${Number(this.#dishRadius.toPrecision(4))}`;
  }

  #taken(species: number, at: Position): RunError {
    const cell = `a cell of ${quote(this.#types[species].name)} at [${at.join(", ")}]`;
    return new RunError(
      `${cell} would overlap another cell${this.wall < Infinity ? ` or the wall of ${this.#dishName}` : ""}`,
      "keep founders 4 apart, or more if they are large; for more room set tissue.radius, or tissue.boundary: false",
    );
  }

  #full(fitted: number, count: number): RunError {
    const when = this.#steps > 0 ? ` at time ${shortTime(this.time)}` : "";
    return new RunError(
      `only ${fitted} of ${count} cells find a free place in ${this.#dishName}${when}`,
      "lower tissue.density, seed fewer cells, or set a larger tissue.radius",
    );
  }

  canChange(): boolean {
    return this.#culture.bodies.count > 0;
  }

  advance(until: number, watch: () => boolean): void {
    const last = Math.round(until * this.#stepsPerHour);
    if (!this.canChange()) this.#steps = last;
    if (!this.#mortality) {
      const hazards = this.#types.map(({ rates, effects }) => treated(effects, "death", rates.death) * this.timeStep);
      const hazard = hazards.reduce((a, b) => Math.max(a, b), 0);
      this.#mortality = { chances: hazards.map((each) => 1 - exp(-each)), hazard };
    }
    const { chances, hazard } = this.#mortality;
    while (this.#steps < last) {
      this.#steps++;
      this.#trialCount += this.#culture.bodies.count;
      this.#population.work += 1 + (this.#culture.bodies.count >> 2);
      this.#trials.step();
      if (hazard > 0) this.#deathPhase(chances, hazard);
      if (watch() || !this.canChange()) return;
    }
  }

  /** Skips from one cell that the highest death rate would kill to the next, and spares some of the hardier ones. */
  #deathPhase(chances: readonly number[], hazard: number): void {
    const { random } = this.#population;
    const skip = (): number => 1 + Math.floor(exponential(random) / hazard);
    for (let cell = this.#culture.bodies.count - skip(); cell >= 0; cell -= skip()) {
      const species = this.#speciesOf(cell);
      if (random.uniform() * (1 - exp(-hazard)) >= chances[species]) continue;
      this.#population.die(species);
      this.#culture.delete(cell);
    }
  }

  #divide(mother: number): void {
    const population = this.#population, culture = this.#culture;
    const { random } = population;
    const [x, y, lobeX, lobeY] = [X, Y, LOBE_X, LOBE_Y].map((at) => culture.bodies.numbers[mother * STRIDE + at]);
    const [root, cycle, species] = [culture.root[mother], culture.baseCycle[mother], this.#speciesOf(mother)];
    const node = population.divide(culture.node[mother], species, this.time, 2);
    const daughter = culture.add();
    culture.track[daughter] = ++this.#tracks;
    [mother, daughter].forEach((cell, side) => {
      const final = population.mutateAtBirth(culture.node[cell] = node + side, species, this.time);
      const type = this.#types[final];
      culture.root[cell] = Math.sqrt(type.rates.size);
      culture.mitotic[cell] = culture.attempts[cell] = culture.accepted[cell] = 0;
      // A cell of a larger mutant starts no larger than its lobe, as there may be no room for more.
      const radius = Math.min(root, culture.root[cell]);
      const sign = 2 * side - 1;
      culture.shape(cell, x + sign * lobeX, y + sign * lobeY, radius, 2 * radius, 2 * Math.PI * random.uniform());
      const inherits = final === species && (cell === mother || this.#tissue.inherit_cycle);
      this.#setCycle(cell, inherits ? cycle : type.drawCycle(random));
    });
  }

  cells(): CellTable {
    return this.#culture.table(this.#population.genealogy);
  }

  dish(): Dish {
    return new Dish(this.cells(), this.wall);
  }

  /** Without a whole table of cells, as a moment may test it after every step. */
  density(): number {
    const culture = this.#culture;
    return densityOf([culture.column(X), culture.column(Y)], culture.column(RADIUS), this.wall);
  }

  cellAt([x, y]: Position): CellTable {
    const dish = this.dish();
    const covers = (row: number): boolean => gapBetween([{ x, y, radius: 0 }], lobesOf(dish.cells, row)) <= 0;
    return subset(dish.cells, dish.near(x, y, 0).filter(covers).slice(0, 1));
  }

  borderTest(): (cells: CellTable, row: number) => boolean {
    const dish = this.dish();
    return (cells, row) => dish.hasRoom(cells, row);
  }

  localDensity(cells: CellTable, radius: number): Float64Array {
    const dish = this.dish();
    return cells.id.map((_, row) => dish.localDensity(cells, row, radius));
  }

  /** The cell draws its new mutant's cycle at once, and takes its size at the next division. */
  mutate(cells: CellTable, row: number, to: number): void {
    const { genealogy, random } = this.#population;
    const culture = this.#culture;
    const cell = culture.track.indexOf(cells.bodies!.track[row]);
    const sPhase = genealogy.note(culture.node[cell]);
    culture.node[cell] = this.#population.convert(culture.node[cell], to, this.time);
    genealogy.setNote(culture.node[cell], sPhase);
    this.#setCycle(cell, this.#types[to].drawCycle(random));
  }

  remove(cells: CellTable): void {
    const tracks = new Set(cells.bodies!.track);
    for (let cell = this.#culture.bodies.count - 1; cell >= 0; cell--) {
      if (!tracks.has(this.#culture.track[cell])) continue;
      this.#population.lose(this.#speciesOf(cell));
      this.#culture.delete(cell);
    }
  }

  save(): OffLatticeState {
    return {
      ...this.#culture.save(),
      steps: this.#steps,
      trials: this.#trialCount,
      tracks: this.#tracks,
      dishRadius: this.#dishRadius,
      wall: this.wall,
    };
  }

  restore(state: OffLatticeState): void {
    this.#culture.restore(state);
    this.#steps = state.steps;
    this.#trialCount = state.trials;
    this.#tracks = state.tracks;
    this.#dishRadius = state.dishRadius;
    this.#trials.wall = state.wall;
  }
}
