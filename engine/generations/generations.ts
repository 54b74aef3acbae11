import type { GenerationsRates, GenerationsScenario } from "../../schema/types.ts";
import { grown } from "../arrays.ts";
import type { CellTable } from "../cells.ts";
import { kindOf, speciesOfKind } from "../grid/grid.ts";
import { GridModel, type GridState } from "../grid/grid_model.ts";
import { alignToSteps, type Effects, type Model, treated } from "../model.ts";
import type { Population } from "../population.ts";

interface GenerationsState extends GridState {
  events: number;
}

/** With CancerSim's faults kept, the first species is the ordinary one and the second the driver. */
const ORDINARY = 0;
const DRIVER = 1;

/**
 * CancerSim's model: in each generation cells with room may divide, in random order, and then all may die.
 * A node's note in the genealogy is the number of the mutation event that it began, if any.
 */
export class Generations extends GridModel implements Model<GenerationsRates, GenerationsState> {
  readonly continuous = false;
  readonly #faithful: boolean;
  readonly #mutationProbability: number;
  readonly #given: GenerationsRates[] = [];
  readonly #division: number[] = [];
  readonly #death: number[] = [];
  /** The sites of the living cells. Their order steers the run. */
  #living: Int32Array = new Int32Array(64);
  #count = 0;
  #events = 0;

  constructor(population: Population, { tissue, genome, compatibility }: GenerationsScenario) {
    super(population, [tissue.width, tissue.height]);
    this.#faithful = compatibility === "cancersim";
    this.#mutationProbability = genome?.mutation_probability ?? 1;
    this.grid.onMove = (moved) => {
      for (let i = 0; i < this.#count; i++) this.#living[i] = moved(this.#living[i]);
    };
  }

  /** The number of mutation events so far, founders included. */
  get events(): number {
    return this.#events;
  }

  align(time: number, later?: boolean): number {
    return alignToSteps(time, 1, later);
  }

  setRates(species: number, { division, death }: GenerationsRates, effects: Effects): void {
    const given = this.#given;
    given[species] = { division: treated(effects, "division", division), death: treated(effects, "death", death) };
    for (const number of this.#faithful ? given.keys() : [species]) {
      // In CancerSim a driver cell never divides or dies less often than an ordinary one.
      const floor = this.#faithful ? given[ORDINARY] : given[number];
      this.#division[number] = Math.max(given[number].division, floor.division);
      this.#death[number] = Math.max(given[number].death, floor.death);
    }
  }

  #canDie(): boolean {
    return this.#death.some((death, species) => death > 0 && this.population.census.cells[species] > 0);
  }

  #canDivide(site: number): boolean {
    return this.grid.crowding.room(site) > 0 && this.#division[speciesOfKind(this.grid.kinds[site])] > 0;
  }

  canChange(): boolean {
    return this.#canDie() ||
      this.#living.subarray(0, this.#count).findLast((site) => this.#canDivide(site)) !== undefined;
  }

  advance(until: number, watch: () => boolean): void {
    if (!this.canChange()) this.time = until;
    while (this.time < until) {
      this.time++;
      this.population.work += 1 + (this.#count >> 3);
      this.#divisionPhase();
      if (this.#canDie()) this.#deathPhase();
      if (watch() || !this.canChange()) return;
    }
  }

  #divisionPhase(): void {
    const { grid, population: { random } } = this;
    // An enclosed cell stays enclosed through this phase, so its place in the order matters only to CancerSim's deaths.
    const visited = this.#faithful ? this.#count : this.#bringForwardCellsWithRoom();
    random.shuffle(this.#living, visited);
    for (let i = 0; i < visited; i++) {
      const site = this.#living[i];
      const room = grid.crowding.room(site);
      if (room === 0) continue;
      const species = speciesOfKind(grid.kinds[site]);
      if (!this.#happens(this.#division[species])) continue;
      this.#divide(site, grid.crowding.freeNeighbour(site, random.coarse() * room | 0), species);
      this.tidyUp();
    }
  }

  #bringForwardCellsWithRoom(): number {
    const living = this.#living;
    const { crowding } = this.grid;
    let front = 0;
    for (let i = 0; i < this.#count; i++) {
      const site = living[i];
      if (crowding.room(site) === 0) continue;
      living[i] = living[front];
      living[front++] = site;
    }
    return front;
  }

  #happens(chance: number): boolean {
    return chance >= 1 || (chance > 0 && this.population.random.uniform() < chance);
  }

  #divide(site: number, free: number, species: number): void {
    const { grid, population, time } = this;
    const mother = grid.nodes[site] = population.divide(grid.nodes[site], species, time, 2);
    const daughter = mother + 1;
    let motherSpecies = species;
    let daughterSpecies = species;
    if (this.#happens(this.#mutationProbability)) {
      population.genealogy.setNote(daughter, ++this.#events);
      population.genealogy.setNote(mother, ++this.#events);
      const rule = population.armed[species]?.find(({ chance }) => this.#happens(chance));
      if (rule) daughterSpecies = population.apply(rule, daughter, time);
      // In CancerSim a driver mother loses her advantage when her division mutates.
      if (this.#faithful && species === DRIVER) population.retype(mother, motherSpecies = ORDINARY, time);
    }
    grid.kinds[site] = kindOf(population.mutateAtBirth(mother, motherSpecies, time), false);
    this.#occupy(free, population.mutateAtBirth(daughter, daughterSpecies, time), daughter);
  }

  #deathPhase(): void {
    const { grid, population } = this;
    const living = this.#living;
    let kept = 0;
    let spared = false;
    for (let i = 0; i < this.#count; i++) {
      const site = living[i];
      const species = speciesOfKind(grid.kinds[site]);
      const dies: boolean = !spared && this.#happens(this.#death[species]);
      // In CancerSim the cell after a dying one escapes its test.
      spared = dies && this.#faithful;
      if (dies) {
        population.die(species);
        grid.vacate(site);
      } else living[kept++] = site;
    }
    this.#count = kept;
  }

  #occupy(site: number, species: number, node: number): void {
    this.grid.fill(site);
    this.grid.nodes[site] = node;
    this.#enlist(site, species);
  }

  #enlist(site: number, species: number): void {
    this.grid.kinds[site] = kindOf(species, false);
    if (this.#count === this.#living.length) this.#living = grown(this.#living, 2 * this.#count);
    this.#living[this.#count++] = site;
  }

  protected found(site: number, species: number): void {
    const node = this.population.found(species, this.time);
    this.population.genealogy.setNote(node, ++this.#events);
    this.#occupy(site, species, node);
  }

  mutate(cells: CellTable, row: number, to: number): void {
    const site = this.siteOf(cells, row);
    this.grid.nodes[site] = this.population.convert(this.grid.nodes[site], to, this.time);
    this.grid.kinds[site] = kindOf(to, false);
  }

  remove(cells: CellTable): void {
    cells.species.forEach((species, row) => {
      this.population.lose(species);
      this.grid.vacate(this.siteOf(cells, row));
    });
    const left = this.#living.subarray(0, this.#count).filter((site) => this.grid.holdsCell(site));
    this.#living.set(left);
    this.#count = left.length;
  }

  save(): GenerationsState {
    return { ...this.saveSites(this.#living.subarray(0, this.#count)), events: this.#events };
  }

  restore(state: GenerationsState): void {
    this.#events = state.events;
    this.restoreSites(state, (site, i) => this.#enlist(site, this.population.genealogy.species(state.nodes[i])));
  }
}
