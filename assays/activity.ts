/** A pathway's activity in each observed cell. */
import { cellOf } from "../engine/cells.ts";
import { TALLIES, type Tally } from "../engine/census.ts";
import { compile, type Getter, type Scene } from "../engine/formulas.ts";
import { type Genealogy, NO_PARENT } from "../engine/genealogy.ts";
import type { Observation } from "../engine/observation.ts";
import type { Run } from "../engine/run.ts";
import { type NameTerm, parseFormula } from "../schema/formula.ts";
import type { Pathway } from "../schema/types.ts";

/** Rounding in sums of times must not move an event across the end of a window. */
const MARGIN = 1e-9;

/** Follows a cell back and forth in time. In a division it goes on as the daughter that keeps its place. */
class Tracks {
  readonly #next: Int32Array;

  constructor(readonly genealogy: Genealogy) {
    this.#next = new Int32Array(genealogy.size).fill(-1);
    for (let node = 0; node < genealogy.size; node += 2) {
      if (genealogy.parent(node) !== NO_PARENT) this.#next[genealogy.parent(node)] = node;
    }
  }

  /** The node and those that it went on as, up to a time. */
  #onwards(node: number, until: number): number[] {
    const nodes = [node];
    for (
      let next = this.#next[node];
      next >= 0 && this.genealogy.birthTime(next) <= until + MARGIN;
      next = this.#next[next]
    ) {
      nodes.push(next);
    }
    return nodes;
  }

  /** Whether the cell was there at `from` and had divided by `to`. So a division marks the mother, not the new cell. */
  divided(node: number, from: number, to: number): boolean {
    const { genealogy } = this;
    while (genealogy.birthTime(node) > Math.max(0, from) + MARGIN) {
      if (node & 1 || genealogy.parent(node) === NO_PARENT) return false;
      node = genealogy.parent(node);
    }
    return this.#onwards(node, to).slice(1).some((later) => genealogy.bornByDivision(later));
  }

  enteredSPhase(node: number, from: number, to: number): boolean {
    return this.#onwards(node, to).some((later) => {
      const time = this.genealogy.note(later);
      return time > Math.max(0, from) + MARGIN && time <= to + MARGIN;
    });
  }
}

/** Works out activities for the observations of one run. */
export class Activities {
  #tracks: Tracks | undefined;

  constructor(readonly run: Run) {}

  /** One value for each observed cell, not yet held to the range from 0 to 1. */
  of(activity: Pathway["activity"], observation: Observation): Float64Array {
    const { cells, time } = observation;
    const { names } = this.run.population.census;
    if (typeof activity === "number") return cells.id.map(() => activity);
    if (typeof activity === "function") {
      return cells.id.map((_, row) => Number(activity(cellOf(cells, row, names.all), time)));
    }
    const cursor = { row: 0 };
    const value = compile(
      parseFormula(activity),
      this.#sceneOf(observation),
      (term) => term.kind === "name" ? this.#ofCell(term, observation, cursor) : undefined,
    );
    return cells.id.map((_, row) => (cursor.row = row, value()));
  }

  #sceneOf({ time, counts, density }: Observation): Scene {
    const { names } = this.run.population.census;
    const padded = TALLIES.map((tally) => [tally, names.all.map((_, species) => counts[tally][species] ?? 0)]);
    const totals = TALLIES.map((tally) => [tally, counts[tally].reduce((a, b) => a + b, 0)]);
    return {
      names,
      counts: Object.fromEntries(padded),
      total: Object.fromEntries(totals) as Record<Tally, number>,
      time: () => time,
      density: () => density,
      first: (name) => {
        const first = this.run.journal.firsts.get(name);
        // A record comes before all else that happens at its instant.
        return first && first.time < this.run.model.align(time) ? first : undefined;
      },
    };
  }

  #ofCell({ name, of, argument }: NameTerm, observation: Observation, at: { row: number }): Getter | undefined {
    const { census, genealogy } = this.run.population;
    const { cells } = observation;
    const time = this.run.model.align(observation.time);
    const constant = argument?.kind === "number" ? argument.value : NaN;
    const tracks = (): Tracks => this.#tracks ??= new Tracks(genealogy);
    const node = (): number => genealogy.nodeOf(cells.id[at.row]);
    switch (name) {
      case "is": {
        const species = census.names.find(of!);
        return () => +species.includes(cells.species[at.row]);
      }
      case "age":
        return () => time - cells.birthTime[at.row];
      case "local_density":
        return () => observation.localDensity[constant][at.row];
      case "divided":
        return () => +tracks().divided(node(), time - constant, time + constant);
      case "s_phase":
        return () => +tracks().enteredSPhase(node(), time - 1, time + 1);
      case "in_mitosis":
        return () => cells.bodies!.mitotic[at.row];
      case "cycle":
      case "radius":
      case "axis":
        return () => cells.bodies![name][at.row];
    }
  }
}
