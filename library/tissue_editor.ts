import { cellOf, positionOf } from "../engine/cells.ts";
import { Lattice } from "../engine/lattice/lattice.ts";
import { chooseCell } from "../engine/protocol/choice.ts";
import { mutateCell, placeFounders } from "../engine/protocol/interventions.ts";
import type { Cell } from "../schema/callbacks.ts";
import type { Draft } from "../schema/checks/scenario.ts";
import { isMapping } from "../schema/data.ts";
import { quote, refuse, RunError } from "../schema/problems.ts";
import * as sections from "../schema/sections.ts";
import { faultOfMutantName, splitSpecies } from "../schema/species.ts";
import type {
  Drug,
  DrugInput,
  Founders,
  GenerationsRatesInput,
  LatticeRatesInput,
  LatticeTissue,
  Moment,
  Mutation,
  OffLatticeRatesInput,
  Position,
  Region,
} from "../schema/types.ts";
import * as v from "../schema/values.ts";
import { cellAt, mutantNamed, speciesNamed } from "./arguments.ts";
import { backingOf, shaped } from "./internal.ts";
import { TissueSampler } from "./tissue_sampler.ts";

/** The rates of one species, as under `mutants` in a scenario of the simulation's model. */
export type Rates = LatticeRatesInput | OffLatticeRatesInput | GenerationsRatesInput | Record<string, number>;

const choiceShape = sections.mutation.pick({ region: true, cell: true });

/** The part of a `Simulation` that acts on the tissue. Each action takes no time, and may come in mid-run. */
export abstract class TissueEditor extends TissueSampler {
  /**
   * Adds a mutant: one species or, on the lattice, two epigenetic states. Nothing else changes.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation()
   *   .addMutant("A", { growth: 0.3, death: 0.02 })
   *   .addMutant("B", { "+": { growth: 0.2, switch: 0.04 }, "-": { growth: 0.1, switch: 0.02 } });
   * assert.deepEqual(simulation.getSpecies().map(({ species }) => species), ["A", "B+", "B-"]);
   * ```
   */
  addMutant(name: string, rates: Rates | { "+": LatticeRatesInput; "-": LatticeRatesInput }): this {
    const mutant = shaped<string>(v.text, name, "addMutant");
    const fault = faultOfMutantName(mutant);
    if (fault) refuse(`a mutant cannot be named ${quote(mutant)}: ${fault}`, "choose a name such as clone 1");
    if (backingOf(this).run.population.census.names.find(mutant).length) {
      refuse(`there is already a mutant named ${quote(mutant)}`, "choose another name, or call updateRates");
    }
    const states = isMapping(rates) && ("+" in rates || "-" in rates) ? Object.entries(rates) : [["", rates]];
    return this.#setRates(Object.fromEntries(states.map(([state, given]) => [mutant + state, given])));
  }

  /**
   * Changes some base rates of one species from now on. Drugs apply on top of them.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 0.3 }).updateRates("A", { death: 0.5 });
   * assert.deepEqual(simulation.getRates("A"), { growth: 0.3, death: 0.5, switch: 0 });
   * ```
   */
  updateRates(species: string, rates: Partial<Rates>): this {
    const name = speciesNamed(this, species, "updateRates");
    const old = this.getRates(name);
    const given = shaped<Record<string, unknown>>(v.z.record(v.z.string(), v.z.unknown()), rates, "updateRates");
    if (
      "size" in given && given.size !== old.size && backingOf(this).run.scenario.model === "off-lattice" &&
      this.getAddedCells().length
    ) {
      refuse("a size cannot change once cells are placed", "add a mutant of the other size");
    }
    return this.#setRates({ [name]: { ...old, ...given } });
  }

  #setRates(given: Record<string, unknown>): this {
    const backing = backingOf(this);
    const rates = shaped<Record<string, object>>(v.z.record(v.z.string(), backing.schema.rates), given, "mutants");
    backing.checkWith({ mutants: { ...backing.run.scenario.mutants, ...rates } } as Draft);
    backing.change().setRates(rates);
    return this;
  }

  /**
   * Places one founder. It is an error if the place is taken.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 0.3 }).placeCell("A", [500, 500]);
   * assert.equal(simulation.getCounts()[0].cells, 1);
   * ```
   */
  placeCell(species: string, position: Position): this {
    return this.#place("placeCell", { species, at: position ?? [] });
  }

  /**
   * Places several founders: packed round the centre of a grid, or seeded at `tissue.density` off-lattice, where the
   * first founders fix the dish.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation({ model: "off-lattice" }).addMutant("B", {}).addMutant("C", { cycle: 32 });
   * simulation.seedCells(10, { B: 0.4, C: 0.6 });
   * assert.deepEqual(simulation.getCounts().map(({ cells }) => cells), [4, 6]);
   * ```
   */
  seedCells(count: number, species: string | Record<string, number>): this {
    return this.#place("seedCells", typeof species === "string" ? { count, species } : { count, mix: species });
  }

  #place(call: string, given: Founders): this {
    const backing = backingOf(this);
    const entry = shaped<Founders>(sections.founders, given, call);
    backing.checkWith({ cells: [entry] });
    const left = placeFounders(backing.change(), [entry]);
    if (!left) return this;
    const problem = entry.at
      ? `[${entry.at.join(", ")}] is already taken`
      : `${left} of ${entry.count} cells found no free place; the others were placed`;
    throw new RunError(`${call}: ${problem}`, "place cells where the tissue has room");
  }

  /**
   * One cell of a mutant or species, chosen uniformly from the run's own random numbers. Under border and surface
   * growth it is by default a border cell, as in rRACES. It is an error if there is none.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 200 } });
   * assert.ok(simulation.getFreeNeighbours(simulation.chooseCellIn("A").position).length > 0);
   * ```
   */
  chooseCellIn(mutant: string, where: { region?: Region; cell?: "any" | "border" } = {}): Cell {
    const backing = backingOf(this);
    const { model, population, scenario } = backing.run;
    const name = mutantNamed(this, mutant, "chooseCellIn");
    const usual = scenario.model === "lattice" && scenario.tissue.growth !== "homogeneous" ? "border" : "any";
    const { region, cell = usual } = shaped<typeof where>(choiceShape, where, "chooseCellIn");
    backing.check((checker) => checker.region(region, ["chooseCellIn", "region"]));
    const chosen = chooseCell(model, population, population.census.names.find(name), { region, cell });
    if (chosen) return cellOf(chosen, 0, population.census.names.all);
    const hint = cell === "border" ? 'for a buried cell too, give { cell: "any" }' : "check its count with getCounts";
    throw new RunError(
      `there is no ${cell === "border" ? "border " : ""}cell of ${quote(name)}${region ? " in that region" : ""}`,
      hint,
    );
  }

  /**
   * Starts a clone of another mutant from the cell at a position. On the lattice the cell divides, and one daughter
   * mutates; in the other models the cell itself does.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 }, B: { growth: 2 } }, stop: { size: 50 } });
   * simulation.mutateProgeny(simulation.chooseCellIn("A").position, "B");
   * assert.deepEqual(simulation.getCounts().map(({ cells }) => cells), [50, 1]);
   * ```
   */
  mutateProgeny(position: Position, mutant: string): this {
    const backing = backingOf(this);
    const { names } = backing.run.population.census;
    const cell = cellAt(this, position, "mutateProgeny");
    const to = mutantNamed(this, mutant, "mutateProgeny");
    if (names.mutated(cell.species[0], to) === cell.species[0]) {
      refuse(`the cell is already of ${quote(splitSpecies(to).mutant)}`, "name another mutant");
    }
    mutateCell(backing.change(), cell, to);
    return this;
  }

  /**
   * Takes out the cell at a position. This is not a death.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 50 } }).removeCell([500, 500]);
   * assert.equal(simulation.evaluate("cells + deaths"), 49);
   * ```
   */
  removeCell(position: Position): this {
    const cell = cellAt(this, position, "removeCell");
    const run = backingOf(this).change();
    run.model.remove(cell);
    run.log({
      event: "removal",
      species: run.population.census.names.all[cell.species[0]],
      cells: 1,
      position: positionOf(cell, 0),
    });
    return this;
  }

  /**
   * At a moment, mutates one cell, chosen uniformly among all those of a mutant. A time that is past means at once.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 1 }).addMutant("B", { growth: 1 });
   * simulation.placeCell("A", [500, 500]).scheduleMutation("A", "B", 2).runUpToTime(3);
   * assert.equal(simulation.getLineageGraph()[1].firstOccurrence, 2);
   * ```
   */
  scheduleMutation(from: string, to: string, when: Moment): this {
    return this.addMutation({ from, to, when });
  }

  /**
   * Adds any entry that `mutations` could hold.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 1 }).addMutant("B", { growth: 1 });
   * simulation.placeCell("A", [500, 500]).addMutation({ from: "A", to: "B", per_division: 1 }).runUntil({ size: 2 });
   * assert.equal(simulation.evaluate("cells(B)"), 2);
   * ```
   */
  addMutation(mutation: Mutation): this {
    const backing = backingOf(this);
    const { mutations } = backing.run.scenario;
    const entry = shaped<Mutation>(sections.mutation, mutation, "mutations", mutations.length);
    backing.checkWith({ mutations: [...mutations, entry] });
    mutations.push(entry);
    backing.change().protocol.extend();
    return this;
  }

  /**
   * Adds any entry that `drugs` could hold. Under `set`, a function may give the new value. A start that is past, as
   * the default is, means at once.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation({ model: "off-lattice" }).addMutant("A", { cycle: 20 }).seedCells(1, "A");
   * simulation.addDrug({ name: "slow", start: 1, set: { cycle: (hours) => hours + 10 } }).runUpToTime(2);
   * assert.equal(simulation.getFrame().getCycleLength(1), 30);
   * ```
   */
  addDrug(drug: DrugInput): this {
    const backing = backingOf(this);
    const { drugs } = backing.run.scenario;
    const entry = shaped<Drug>(sections.drug, drug, "drugs", drugs.length);
    backing.checkWith({ drugs: [...drugs, entry] });
    drugs.push(entry);
    backing.change().protocol.extend();
    return this;
  }

  /**
   * Sets which cells of a lattice may divide from now on.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().setGrowthMode("homogeneous");
   * assert.equal(simulation.getGrowthMode(), "homogeneous");
   * ```
   */
  setGrowthMode(growth: "border" | "surface" | "homogeneous"): this {
    return this.#setRules({ growth });
  }

  /**
   * Which cells of a lattice may divide.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * assert.equal(new Simulation().getGrowthMode(), "border");
   * ```
   */
  getGrowthMode(): "border" | "surface" | "homogeneous" {
    return this.#lattice().tissue.growth;
  }

  /**
   * Sets how many cells a species of a lattice must have reached before any dies. A species that can die stays so.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().setDeathActivationLevel(50).addMutant("A", { growth: 1, death: 5 });
   * simulation.placeCell("A", [500, 500]).runUpToSize("A", 50);
   * assert.equal(simulation.getFirings()[0].deaths, 0);
   * ```
   */
  setDeathActivationLevel(cells: number): this {
    return this.#setRules({ death_activation: cells });
  }

  /**
   * The death activation level of a lattice.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * assert.equal(new Simulation().getDeathActivationLevel(), 1);
   * ```
   */
  getDeathActivationLevel(): number {
    return this.#lattice().tissue.death_activation;
  }

  #lattice(): { model: Lattice; tissue: LatticeTissue } {
    const { model, scenario } = backingOf(this).run;
    if (model instanceof Lattice && scenario.model === "lattice") return { model, tissue: scenario.tissue };
    refuse("growth modes and death activation belong to the lattice model", "remove this call");
  }

  #setRules(rules: Partial<LatticeTissue>): this {
    const backing = backingOf(this);
    const { model, tissue } = this.#lattice();
    Object.assign(tissue, shaped(backing.schema.tissue, { ...tissue, ...rules }, "tissue"));
    backing.change();
    model.setRules(tissue);
    return this;
  }
}
