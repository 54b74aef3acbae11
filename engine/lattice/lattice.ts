import { extentOf } from "../../schema/checks/checker.ts";
import type { LatticeRates, LatticeTissue } from "../../schema/types.ts";
import type { CellTable } from "../cells.ts";
import { kindOf, speciesOfKind } from "../grid/grid.ts";
import { GridModel, type GridState } from "../grid/grid_model.ts";
import { type Effects, type Model, treated } from "../model.ts";
import type { Population } from "../population.ts";
import { exponential } from "../samplers.ts";
import { Propensities } from "./propensities.ts";
import { PushDirections } from "./push_directions.ts";
import { SiteSets } from "./site_sets.ts";

class Species {
  growth = 0.5;
  switch = 0.5;
  death = 0.5;
  /** It has reached the death activation level, which holds for good. */
  mortal = false;
  /** A drug changes its death rate. */
  exposed = false;
  /** Its propensity is out of date. */
  stale = false;
  otherState = -1;
}

interface LatticeState extends GridState {
  setSizes: number[];
  mortal: boolean[];
  pendingTime: number;
  pendingTotal: number;
}

/** Gillespie's direct method on a lattice. */
export class Lattice extends GridModel implements Model<LatticeRates, LatticeState> {
  readonly continuous = true;
  readonly #species: Species[] = [];
  readonly #sets: SiteSets;
  readonly #propensities = new Propensities();
  #stale = new Int32Array(1);
  #staleCount = 0;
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
    this.#sets = new SiteSets(this.grid);
    this.grid.onMove = (moved) => {
      this.#sets.move(moved);
      this.#measureLines();
    };
  }

  #measureLines(): void {
    const pushes = this.#growth !== "surface" && this.grid.kinds.length > 0;
    this.#directions = pushes ? new PushDirections(this.grid) : undefined;
  }

  /** Changes the rules from now on. A new growth mode sets every cell's flag afresh. */
  setRules({ growth, death_activation }: LatticeTissue): void {
    this.#deathActivation = death_activation;
    if (growth === this.#growth) return;
    this.#growth = growth;
    this.#measureLines();
    this.grid.eachSite((site) => this.#setActive(site, growth === "homogeneous" || this.grid.room(site) > 0));
    this.#refresh();
  }

  /** Draws the time of the next event again, for a branch that must not share it with its origin. */
  forgetPendingEvent(): void {
    this.#pendingTotal = NaN;
  }

  align(time: number): number {
    return time;
  }

  setRates(number: number, rates: LatticeRates, effects: Effects): void {
    if (number === this.#species.length) {
      this.#species.push(new Species());
      this.#sets.addSpecies();
      if (number === this.#stale.length) this.#stale = new Int32Array(2 * number);
    }
    const species = this.#species[number];
    species.otherState = this.population.census.names.otherState(number);
    species.growth = treated(effects, "growth", rates.growth);
    species.switch = species.otherState < 0 ? 0 : treated(effects, "switch", rates.switch);
    species.death = treated(effects, "death", rates.death);
    species.exposed = species.death !== rates.death;
    this.#touch(number);
    this.#refresh();
  }

  canChange(): boolean {
    return this.#propensities.total > 0;
  }

  advance(until: number, watch: () => boolean): void {
    const { population } = this;
    for (;;) {
      const total = this.#propensities.total;
      if (total !== this.#pendingTotal) {
        this.#pendingTotal = total;
        this.#pendingTime = total > 0 ? this.time + exponential(population.random) / total : Infinity;
      }
      if (this.#pendingTime > until) break;
      this.time = this.#pendingTime;
      this.#pendingTotal = NaN;
      this.#fire(population.random.uniform() * total);
      this.tidyUp();
      population.work++;
      if (watch() || this.#propensities.total === 0) return;
    }
    this.time = until;
  }

  /** One draw from 0 up to the total propensity picks the species, the kind of event and the cell. */
  #fire(target: number): void {
    const sets = this.#sets;
    const number = this.#propensities.choose(target);
    const rest = this.#propensities.rest;
    const species = this.#species[number];
    const kind = kindOf(number, true);
    const active = sets.sizes[kind];
    const rate = species.growth + species.switch;
    const death = species.mortal || species.exposed ? species.death : 0;
    if (rest < rate * active || death === 0) {
      const cells = rest / rate;
      const slot = Math.min(active - 1, cells | 0);
      const switches = species.switch > 0 && this.population.random.uniform() * rate < species.switch;
      if (switches) {
        this.population.census.switches[number]++;
        this.population.census.total.switches++;
      }
      this.#divide(sets.site(kind, slot), number, switches ? species.otherState : number);
    } else {
      const slot = Math.min(active + sets.sizes[kind - 1] - 1, (rest - rate * active) / death | 0);
      this.population.die(number);
      this.#vacate(slot < active ? sets.site(kind, slot) : sets.site(kind - 1, slot - active));
    }
    this.#refresh();
  }

  /** Divides an active cell. The daughter that stays takes the species `to`. */
  #divide(site: number, species: number, to: number): void {
    const second = this.#directions
      ? this.#divideAndPush(site, species, this.#directions)
      : this.#divideIntoRoom(site, species);
    this.#touch(species);
    if (second >= 0) this.#settle(second, species, species);
    this.#settle(site, species, to);
    // Only now are the counts final: a switched daughter does not count for the state that she left.
    this.#testLevel(speciesOfKind(this.grid.kinds[site]));
    if (second >= 0) this.#testLevel(speciesOfKind(this.grid.kinds[second]));
  }

  /** Returns the second daughter's site, or -1 if it would lie beyond the edge. */
  #divideAndPush(site: number, species: number, directions: PushDirections): number {
    const { grid, population } = this;
    const step = directions.choose(site, population.random.coarse());
    const end = site + step * directions.length;
    const lost = grid.crowding[end] !== 0;
    const alone = lost && directions.length === 1;
    const node = grid.nodes[site] = population.divide(grid.nodes[site], species, this.time, alone ? 1 : 2);
    if (alone) return -1;
    const last = speciesOfKind(this.#sets.push(site, step, end, node + 1, lost));
    if (lost) {
      population.lose(last);
      this.#touch(last);
    } else {
      grid.fill(end);
      directions.fill(end);
    }
    const second = site + step;
    if (this.#growth === "border") {
      const { crowding, offsets, enclosed } = grid;
      if (crowding[second] === enclosed) this.#setActive(second, false);
      for (let i = 0; i < offsets.length; i++) {
        if (crowding[second + offsets[i]] === enclosed) this.#setActive(second + offsets[i], false);
      }
    }
    return second;
  }

  #divideIntoRoom(site: number, species: number): number {
    const { grid, population } = this;
    const second = grid.freeNeighbour(site, population.random.coarse() * grid.room(site) | 0);
    const node = grid.nodes[site] = population.divide(grid.nodes[site], species, this.time, 2);
    this.#occupy(second, species, node + 1);
    return second;
  }

  /** Gives a daughter her final species. Where cells push, one that has changed is active even if enclosed. */
  #settle(site: number, born: number, to: number): void {
    const { grid, population } = this;
    if (to !== born) population.retype(grid.nodes[site], to, this.time);
    const species = population.mutateAtBirth(grid.nodes[site], to, this.time);
    if (to !== born || species !== born) {
      this.#setKind(site, kindOf(species, !!this.#directions || grid.room(site) > 0));
    }
  }

  #testLevel(number: number): void {
    const species = this.#species[number];
    if (species.mortal || this.population.census.cells[number] < this.#deathActivation) return;
    species.mortal = true;
    this.#touch(number);
  }

  #occupy(site: number, species: number, node: number): void {
    const { grid } = this;
    const enclosed = grid.fill(site);
    grid.nodes[site] = node;
    this.#sets.add(site, kindOf(species, !!this.#directions || grid.room(site) > 0));
    if (this.#directions) this.#directions.fill(site);
    else for (let i = 0; i < enclosed; i++) this.#setActive(grid.newlyEnclosed[i], false);
  }

  #vacate(site: number): void {
    const { grid } = this;
    const { kinds, offsets } = grid;
    this.#touch(speciesOfKind(kinds[site]));
    this.#sets.delete(site);
    grid.vacate(site);
    this.#directions?.vacate(site);
    for (let i = 0; i < offsets.length; i++) {
      if (kinds[site + offsets[i]] !== 0) this.#setActive(site + offsets[i], true);
    }
  }

  #setActive(site: number, active: boolean): void {
    const kind = this.grid.kinds[site];
    if ((kind & 1) !== +active) this.#setKind(site, kind ^ 1);
  }

  #setKind(site: number, kind: number): void {
    this.#touch(speciesOfKind(this.grid.kinds[site]));
    this.#touch(speciesOfKind(kind));
    this.#sets.delete(site);
    this.#sets.add(site, kind);
  }

  #touch(number: number): void {
    const species = this.#species[number];
    if (species.stale) return;
    species.stale = true;
    this.#stale[this.#staleCount++] = number;
  }

  #refresh(): void {
    const { sizes } = this.#sets;
    while (this.#staleCount > 0) {
      const number = this.#stale[--this.#staleCount];
      const species = this.#species[number];
      const kind = kindOf(number, true);
      const deaths = species.mortal || species.exposed ? species.death * (sizes[kind] + sizes[kind - 1]) : 0;
      this.#propensities.set(number, (species.growth + species.switch) * sizes[kind] + deaths);
      species.stale = false;
    }
  }

  protected found(site: number, species: number): void {
    this.#occupy(site, species, this.population.found(species, this.time));
    // As in RACES, a lone founder cannot die before its species has had a daughter.
    if (this.population.census.placed[species] > 1) this.#testLevel(species);
    this.#touch(species);
    this.#refresh();
  }

  pick(species: readonly number[]): CellTable {
    const { sizes } = this.#sets;
    const kinds = species.flatMap((number) => [kindOf(number, false), kindOf(number, true)]);
    let slot = this.population.random.below(kinds.reduce((sum, kind) => sum + sizes[kind], 0));
    let i = 0;
    while (slot >= sizes[kinds[i]]) slot -= sizes[kinds[i++]];
    return this.cellOn(this.#sets.site(kinds[i], slot));
  }

  /** The cell divides now, active or not. Under surface growth an enclosed cell cannot, and mutates itself. */
  mutate(cells: CellTable, row: number, to: number): void {
    const { grid } = this;
    const site = this.siteOf(cells, row);
    if (this.#directions || grid.room(site) > 0) {
      this.#setActive(site, true);
      this.#divide(site, cells.species[row], to);
    } else {
      grid.nodes[site] = this.population.convert(grid.nodes[site], to, this.time);
      this.#setKind(site, kindOf(to, false));
      this.#testLevel(to);
    }
    this.#refresh();
    this.tidyUp();
  }

  remove(cells: CellTable): void {
    cells.species.forEach((species, row) => {
      this.population.lose(species);
      this.#vacate(this.siteOf(cells, row));
    });
    this.#refresh();
  }

  /** Whether a living cell may divide. */
  isActive(cells: CellTable, row: number): boolean {
    return (this.grid.kinds[this.siteOf(cells, row)] & 1) === 1;
  }

  save(): LatticeState {
    return {
      ...this.saveSites(this.#sets.all()),
      setSizes: this.#sets.sizes,
      mortal: this.#species.map(({ mortal }) => mortal),
      pendingTime: this.#pendingTime,
      pendingTotal: this.#pendingTotal,
    };
  }

  restore(state: LatticeState): void {
    let kind = 0;
    this.restoreSites(state, (site) => {
      while (this.#sets.sizes[kind] === state.setSizes[kind]) kind++;
      this.#sets.add(site, kind);
    });
    this.#measureLines();
    state.mortal.forEach((mortal, number) => {
      this.#species[number].mortal = mortal;
      this.#touch(number);
    });
    this.#refresh();
    this.#pendingTime = state.pendingTime;
    this.#pendingTotal = state.pendingTotal;
  }
}
