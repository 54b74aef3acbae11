import { quote } from "../../schema/problems.ts";
import type { Drug, Founders, Moment, Mutation, Sample } from "../../schema/types.ts";
import type { Getter } from "../formulas.ts";
import { type Effects, treated } from "../model.ts";
import type { MutationRule } from "../population.ts";
import type { Run } from "../run.ts";
import { chooseCell } from "./choice.ts";
import { Course, type CourseState, effectsOf } from "./course.ts";
import { mutateCell, placeFounders, takeSample } from "./interventions.ts";
import { Trigger, type Way } from "./trigger.ts";
import { shortTime } from "../math.ts";

export interface EntryState {
  done: boolean;
  /** For a mutation with a probability: the generation that it waits out. */
  armedAt?: number;
}

/** A placement, mutation or sample. Without a trigger it belongs to the start, to every division or to the end. */
interface Entry<T> {
  spec: T;
  trigger?: Trigger;
  state: EntryState;
}

/** The state of each entry, in the order of the scenario's lists. */
export interface ProtocolState {
  cells: EntryState[];
  mutations: EntryState[];
  samples: EntryState[];
  drugs: CourseState[];
}

function mutationLabel({ name, from, to }: Mutation): string {
  return `the mutation ${name === undefined ? `from ${quote(from)} to ${quote(to)}` : quote(name)}`;
}

/** Everything that a scenario does to the tissue, and when, for any model. */
export class Protocol {
  /** Set when a mutation at birth has happened for the first time, which other moments may be waiting for. */
  alerted = false;
  readonly #run: Run;
  readonly #placements: Entry<Founders>[] = [];
  readonly #mutations: Entry<Mutation>[] = [];
  readonly #samples: Entry<Sample>[] = [];
  readonly #courses: Course[] = [];

  constructor(run: Run) {
    this.#run = run;
    this.extend();
  }

  trigger(moment: Moment): Trigger {
    return new Trigger(moment, this.#run.scene, this.#run.model, () => this.#run.eventTime);
  }

  /** Takes in the entries that were added to the ends of the scenario's lists. */
  extend(): void {
    const { scenario, model } = this.#run;
    const add = <T extends { when?: Moment }>(entries: Entry<T>[], specs: T[]): void => {
      for (const spec of specs.slice(entries.length)) {
        entries.push({
          spec,
          trigger: spec.when === undefined ? undefined : this.trigger(spec.when),
          state: { done: false },
        });
      }
    };
    add(this.#placements, scenario.cells);
    add(this.#mutations, scenario.mutations);
    add(this.#samples, scenario.samples);
    for (const drug of scenario.drugs.slice(this.#courses.length)) {
      this.#courses.push(new Course(drug, model, (moment) => this.trigger(moment)));
    }
    this.#layRules();
  }

  /** Places the founders that are there from the start. */
  begin(): void {
    this.#place(this.#placements.filter(({ trigger }) => !trigger));
  }

  effectsOn(species: number): Effects {
    const drugs = this.#courses.filter(({ state, drug }) => state.phase === "dosing" && this.#reaches(drug, species));
    return effectsOf(drugs.map(({ drug }) => drug), this.#run.population.census.names.all[species]);
  }

  #reaches({ targets }: Drug, species: number): boolean {
    return targets?.some((name) => this.#run.population.census.names.find(name).includes(species)) ?? true;
  }

  /** Does all that is due at this instant, in the order of the format, and says whether `stop` was met. */
  settle(stop: Trigger): Way | undefined {
    const due = <T>({ trigger, state }: Entry<T>): boolean => !state.done && trigger?.met() !== undefined;
    const started = new Set<Course>();
    let stopped: Way | undefined;
    for (let fired = true; fired;) {
      fired = false;
      for (const entry of this.#samples) {
        if (!due(entry)) continue;
        fired = entry.state.done = true;
        takeSample(this.#run, entry.spec);
      }
      for (const course of this.#courses) {
        const dosing = course.state.phase === "dosing";
        if (!course.tryEnd(started.has(course))) continue;
        fired = true;
        if (dosing) this.#dosed(course, "drug_end");
      }
      for (const course of this.#courses) {
        if (!course.tryStart()) continue;
        fired = true;
        started.add(course);
        this.#dosed(course, "drug_start");
      }
      const placements = this.#placements.filter(due);
      fired = this.#place(placements) || fired;
      for (const entry of this.#mutations) {
        if (entry.state.armedAt === undefined ? !due(entry) : entry.state.armedAt === this.#run.model.time) continue;
        fired = true;
        this.#mutate(entry);
      }
      stopped ??= stop.met();
    }
    this.alerted = false;
    return stopped;
  }

  #dosed({ drug }: Course, event: "drug_start" | "drug_end"): void {
    const run = this.#run;
    if (!run.journal.firsts.has(drug.name)) this.#warnIfIdle(drug);
    run.markFirst(drug.name);
    run.log({ event, name: drug.name });
    run.population.census.names.all.forEach((_, species) => this.#reaches(drug, species) && run.applyRates(species));
  }

  /** `death` is 0 unless it is given, so scaling it is an easy slip. */
  #warnIfIdle(drug: Drug): void {
    const { scenario, population } = this.#run;
    const reached = population.census.names.all.flatMap((name, species) =>
      this.#reaches(drug, species) ? [{ rates: scenario.mutants[name], effects: this.effectsOn(species) }] : []
    );
    for (const [rate, factor] of Object.entries(drug.scale ?? {})) {
      const idle = reached.every(({ rates, effects }) => Reflect.get(rates, rate) === 0 && !treated(effects, rate, 0));
      const message = `the drug ${quote(drug.name)} scales a ${rate} rate of 0, which does nothing; use set instead`;
      if (idle && factor > 1) population.warn(message, message);
    }
  }

  #place(entries: Entry<Founders>[]): boolean {
    if (!entries.length) return false;
    const { population, model } = this.#run;
    for (const { state } of entries) state.done = true;
    const left = placeFounders(this.#run, entries.map(({ spec }) => spec));
    const message = `${left} of the cells due at time ${shortTime(model.time)} found no free place, and were not added`;
    if (left) population.warn(message, message);
    return true;
  }

  #mutate(entry: Entry<Mutation>): void {
    const run = this.#run;
    const { spec, state } = entry;
    const failed = (why: string): void => {
      const message = `${mutationLabel(spec)} did not happen: ${why}`;
      run.population.warn(message, message);
    };
    if (spec.probability === undefined) {
      state.done = true;
      const cell = chooseCell(run.model, run.population, run.population.census.names.find(spec.from), spec);
      if (cell) mutateCell(run, cell, spec.to, spec.name);
      else failed(`it found no cell of ${quote(spec.from)} to mutate at time ${shortTime(run.model.time)}`);
      return;
    }
    if (state.armedAt !== undefined) failed(`no division of generation ${state.armedAt + 1} took it`);
    entry.state = state.armedAt === undefined ? { done: false, armedAt: run.model.time } : { done: true };
    this.#layRules();
  }

  /** Tells the population which mutations its newborn cells may take. */
  #layRules(): void {
    const run = this.#run;
    const { population } = run;
    const { names } = population.census;
    const none = (): (MutationRule[] | undefined)[] => names.all.map(() => undefined);
    [population.perDivision, population.armed] = [none(), none()];
    for (const entry of this.#mutations) {
      const { name, from, to, per_division, probability } = entry.spec;
      const armed = entry.state.armedAt !== undefined;
      if (!armed && !per_division) continue;
      const taken = (from: number, to: number): void => {
        if (entry.state.done) return;
        entry.state = { done: true };
        this.alerted = true;
        run.markFirst(name);
        run.log({ event: "mutation", name, species: names.all[to], from: names.all[from], cells: 1 });
        if (armed) this.#layRules();
      };
      for (const source of names.find(from)) {
        const rule = { chance: armed ? probability! : per_division!, to: names.mutated(source, to), taken };
        ((armed ? population.armed : population.perDivision)[source] ??= []).push(rule);
      }
    }
  }

  /** What to look out for until the next `settle`: the next time that matters, and the tests for each event. */
  outlook(): { alarm: number; watches: Getter[]; placementDue: boolean } {
    const pending = <T>(entries: Entry<T>[]): Trigger[] =>
      entries.flatMap(({ trigger, state }) => trigger && !state.done && state.armedAt === undefined ? [trigger] : []);
    const placements = pending(this.#placements);
    const triggers = [
      ...placements,
      ...pending(this.#mutations),
      ...pending(this.#samples),
      ...this.#courses.flatMap(({ trigger }) => trigger ?? []),
    ];
    const alarms = [
      ...triggers.map((trigger) => trigger.alarm()),
      ...this.#courses.map(({ alarm }) => alarm),
      ...this.#mutations.map(({ state }) => (state.armedAt ?? Infinity) + 1),
    ];
    const alarm = alarms.reduce((a, b) => Math.min(a, b), Infinity);
    return {
      alarm,
      watches: triggers.flatMap(({ watches }) => watches),
      placementDue: placements.some((trigger) => trigger.alarm() < Infinity || (trigger.follows && alarm < Infinity)),
    };
  }

  /** Says of each entry whose moment has not come that it did not take place. */
  missed(): string[] {
    const waiting = <T>(entries: Entry<T>[]): T[] =>
      entries.filter(({ trigger, state }) => trigger && !state.done).map(({ spec }) => spec);
    return [
      ...waiting(this.#placements).map((spec) => `cells[${this.#run.scenario.cells.indexOf(spec)}] was not placed`),
      ...waiting(this.#mutations).map((spec) => `${mutationLabel(spec)} did not happen`),
      ...this.#courses.filter(({ state }) => !state.doses).map(({ drug }) =>
        `the drug ${quote(drug.name)} was not given`
      ),
      ...waiting(this.#samples).map(({ name }) => `the sample ${quote(name)} was not taken`),
    ];
  }

  /** The samples that belong to the end. With `taken`, they are not given again. */
  finalSamples(taken = false): Sample[] {
    const entries = this.#samples.filter(({ trigger, state }) => !trigger && !state.done);
    for (const { state } of entries) state.done = taken;
    return entries.map(({ spec }) => ({ ...spec, remove: false }));
  }

  save(): ProtocolState {
    const states = <T>(entries: { state: T }[]): T[] => entries.map(({ state }) => ({ ...state }));
    return {
      cells: states(this.#placements),
      mutations: states(this.#mutations),
      samples: states(this.#samples),
      drugs: states(this.#courses),
    };
  }

  /** A gap in a list leaves that entry as new. */
  restore(saved: { [K in keyof ProtocolState]: (ProtocolState[K][number] | undefined)[] }): void {
    const restore = <T>(entries: { state: T }[], states: (T | undefined)[]): void =>
      entries.forEach((entry, i) => entry.state = states[i] ?? entry.state);
    restore(this.#placements, saved.cells);
    restore(this.#mutations, saved.mutations);
    restore(this.#samples, saved.samples);
    restore(this.#courses, saved.drugs);
    this.#layRules();
  }
}
