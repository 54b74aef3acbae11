import { extentOf } from "../../schema/checks/checker.ts";
import { quote, RunError } from "../../schema/problems.ts";
import type { LatticeRates, LatticeTissue } from "../../schema/types.ts";
import type { CellTable } from "../cells.ts";
import { kindOf, speciesOfKind } from "../grid/grid.ts";
import { GridModel, type GridState } from "../grid/grid_model.ts";
import { type Effects, type Model, treated } from "../model.ts";
import type { Population } from "../population.ts";
import { exponential } from "../samplers.ts";
import { Occupants, type OccupantsState } from "./occupants.ts";
import { PushDirections } from "./push_directions.ts";
import { Rates, type RatesState } from "./rates.ts";

/** Below this, the sum of the rates of all cells is finite. */
const HIGHEST_RATE = 1e290;

interface LatticeState extends GridState, OccupantsState, RatesState {
  pendingTime: number;
  pendingTotal: number;
}

/** Gillespie's direct method on a lattice. */
export class Lattice extends GridModel implements Model<LatticeRates, LatticeState> {
  readonly continuous = true;
  readonly #rates: Rates;
  readonly #occupants: Occupants;
  /** Absent under surface growth, where nothing is pushed. */
  #directions: PushDirections | undefined;
  #growth: LatticeTissue["growth"];
  #deathActivation: number;
  /** The time of the next event. It stands for as long as the total propensity is the one it was drawn for. */
  #pendingTime = Infinity;
  #pendingTotal = NaN;

  constructor(population: Population, tissue: LatticeTissue) {
    super(population, extentOf(tissue)!);
    this.#growth = tissue.growth;
    this.#deathActivation = tissue.death_activation;
    this.#rates = new Rates(population.census);
    this.#occupants = new Occupants(this.grid, population, this.#rates);
    this.grid.onMove = (moved) => {
      this.#occupants.move(moved);
      this.#measureLines();
    };
  }

  #measureLines(): void {
    const pushes = this.#growth !== "surface" && this.grid.kinds.length > 0;
    this.#directions = pushes ? new PushDirections(this.grid) : undefined;
  }

  /** Changes the rules from now on. A new growth mode sets every cell's flag afresh. */
  setRules({ growth, death_activation }: LatticeTissue): void {
    const { grid } = this;
    this.#deathActivation = death_activation;
    if (growth === this.#growth) return;
    this.#growth = growth;
    this.#measureLines();
    grid.eachSite((site) => {
      const active = growth === "homogeneous" || grid.crowding.room(site) > 0;
      this.#occupants.change(site, kindOf(speciesOfKind(grid.kinds[site]), active));
    });
    this.#rates.refresh();
  }

  /** Drops what is drawn of the next events, for a branch that must not share them with its origin. */
  forgetPendingEvent(): void {
    this.#occupants.forgetDarts();
    this.#pendingTotal = NaN;
  }

  align(time: number): number {
    return time;
  }

  setRates(number: number, rates: LatticeRates, effects: Effects): void {
    if (number === this.#rates.species.length) this.#occupants.addSpecies();
    const { names } = this.population.census;
    const otherState = names.otherState(number);
    const now = {
      growth: treated(effects, "growth", rates.growth),
      switch: otherState < 0 ? 0 : treated(effects, "switch", rates.switch),
      death: treated(effects, "death", rates.death),
    };
    if (!(now.growth + now.switch + now.death < HIGHEST_RATE)) {
      const problem = `the drugs on ${quote(names.all[number])} give it a rate above ${HIGHEST_RATE}`;
      throw new RunError(problem, "lower their scale or set");
    }
    this.#rates.set(number, { ...now, exposed: now.death !== rates.death, otherState });
    this.#rates.refresh();
  }

  canChange(): boolean {
    return this.#rates.propensities.total > 0;
  }

  advance(until: number, watch: () => boolean): void {
    const { population } = this;
    const { propensities } = this.#rates;
    for (;;) {
      const { total } = propensities;
      if (total !== this.#pendingTotal) {
        this.#pendingTotal = total;
        this.#pendingTime = total > 0 ? this.time + exponential(population.random) / total : Infinity;
      }
      if (this.#pendingTime > until) break;
      this.time = this.#pendingTime;
      this.#pendingTotal = NaN;
      this.#fire(this.#occupants.choose(this.#directions !== undefined));
      this.#rates.refresh();
      this.tidyUp();
      population.work++;
      if (watch() || propensities.total === 0) return;
    }
    this.time = until;
  }

  #fire(site: number): void {
    const { random, census } = this.population;
    const kind = this.grid.kinds[site];
    const number = speciesOfKind(kind);
    const species = this.#rates.species[number];
    const { activeRate, restingRate } = species;
    const draw = kind & 1 && restingRate + species.switch > 0 ? random.uniform() * activeRate : 0;
    if (draw < restingRate) {
      this.population.die(number);
      this.#vacate(site);
      return;
    }
    const switches = draw - restingRate < species.switch;
    if (switches) {
      census.switches[number]++;
      census.total.switches++;
    }
    this.#divide(site, number, switches ? species.otherState : number);
  }

  /** Divides an active cell. The daughter that stays takes the species `to`. */
  #divide(site: number, species: number, to: number): void {
    const second = this.#directions
      ? this.#divideAndPush(site, species, this.#directions)
      : this.#divideIntoRoom(site, species);
    if (to === species && this.population.perDivision[species] === undefined) return this.#testLevel(species);
    if (second >= 0) this.#settle(second, species, species);
    this.#settle(site, species, to);
    // Only now are the counts final: a switched daughter does not count for the state that she left.
    this.#testLevel(speciesOfKind(this.grid.kinds[site]));
    if (second >= 0) this.#testLevel(speciesOfKind(this.grid.kinds[second]));
  }

  /** Returns the second daughter's site, or -1 if it would lie beyond the edge. */
  #divideAndPush(site: number, species: number, directions: PushDirections): number {
    const { grid, population } = this;
    const occupants = this.#occupants;
    const step = directions.choose(site, population.random);
    const second = site + step;
    const end = site + Math.imul(step, directions.length);
    const lost = grid.crowding.bytes[end] !== 0;
    const alone = lost && end === second;
    const node = grid.nodes[site] = population.divide(grid.nodes[site], species, this.time, alone ? 1 : 2);
    if (alone) return -1;
    if (lost) {
      population.lose(speciesOfKind(grid.kinds[end - step]));
      occupants.delete(end - step);
    } else {
      grid.fill(end);
      directions.lines.toggle(end);
    }
    occupants.push(site, step, lost ? end - step : end);
    grid.nodes[second] = node + 1;
    if (this.#growth === "border") {
      occupants.flip(second, grid.crowding.enclosedAround(second) & occupants.flagged(second, 1));
    }
    return second;
  }

  #divideIntoRoom(site: number, species: number): number {
    const { grid, population } = this;
    const second = grid.crowding.freeNeighbour(site, population.random.coarse() * grid.crowding.room(site) | 0);
    const node = grid.nodes[site] = population.divide(grid.nodes[site], species, this.time, 2);
    this.#occupy(second, species, node + 1);
    return second;
  }

  /** Gives a daughter her final species. Where cells push, one that has changed is active even if enclosed. */
  #settle(site: number, born: number, to: number): void {
    const { grid, population } = this;
    if (to !== born) population.retype(grid.nodes[site], to, this.time);
    const species = population.mutateAtBirth(grid.nodes[site], to, this.time);
    if (to === born && species === born) return;
    this.#rates.arise(species);
    this.#occupants.change(site, kindOf(species, !!this.#directions || grid.crowding.room(site) > 0));
  }

  #testLevel(number: number): void {
    if (!this.#rates.species[number].mortal && this.population.census.cells[number] >= this.#deathActivation) {
      this.#rates.enableDeath(number);
    }
  }

  #occupy(site: number, species: number, node: number): void {
    const { grid } = this;
    const enclosed = grid.fill(site);
    grid.nodes[site] = node;
    this.#occupants.add(site, kindOf(species, !!this.#directions || grid.crowding.room(site) > 0));
    if (this.#directions) this.#directions.lines.toggle(site);
    else this.#occupants.flip(site, enclosed);
  }

  #vacate(site: number): void {
    this.#occupants.delete(site);
    this.grid.vacate(site);
    this.#directions?.lines.toggle(site);
    this.#occupants.flip(site, this.#occupants.flagged(site, 0));
  }

  protected found(site: number, species: number): void {
    this.#occupy(site, species, this.population.found(species, this.time));
    this.#rates.arise(species);
    // As in RACES, a lone founder cannot die before its species has had a daughter.
    if (this.population.census.placed[species] > 1) this.#testLevel(species);
    this.#rates.refresh();
  }

  pick(species: readonly number[]): CellTable {
    return this.cellOn(this.#occupants.pick(species));
  }

  /** The cell divides now, active or not. Under surface growth an enclosed cell cannot, and mutates itself. */
  mutate(cells: CellTable, row: number, to: number): void {
    const { grid } = this;
    const site = this.siteOf(cells, row);
    if (this.#directions || grid.crowding.room(site) > 0) {
      this.#occupants.change(site, grid.kinds[site] | 1);
      this.#divide(site, cells.species[row], to);
    } else {
      grid.nodes[site] = this.population.convert(grid.nodes[site], to, this.time);
      this.#rates.arise(to);
      this.#occupants.change(site, kindOf(to, false));
      this.#testLevel(to);
    }
    this.#rates.refresh();
    this.tidyUp();
  }

  remove(cells: CellTable): void {
    cells.species.forEach((species, row) => {
      this.population.lose(species);
      this.#vacate(this.siteOf(cells, row));
    });
    this.#rates.refresh();
  }

  /** Whether a living cell may divide. */
  isActive(cells: CellTable, row: number): boolean {
    return (this.grid.kinds[this.siteOf(cells, row)] & 1) === 1;
  }

  save(): LatticeState {
    const { sites, ...occupants } = this.#occupants.save();
    return {
      ...this.saveSites(sites),
      ...this.#rates.save(),
      ...occupants,
      pendingTime: this.#pendingTime,
      pendingTotal: this.#pendingTotal,
    };
  }

  restore(state: LatticeState): void {
    const { genealogy } = this.population;
    this.#occupants.restore(state);
    this.restoreSites(
      state,
      (site, i) => this.#occupants.add(site, kindOf(genealogy.species(state.nodes[i]), i >= state.resting)),
    );
    this.#measureLines();
    this.#rates.restore(state);
    this.#rates.refresh();
    this.#pendingTime = state.pendingTime;
    this.#pendingTotal = state.pendingTotal;
  }
}
