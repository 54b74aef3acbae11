import { differences } from "../schema/data.ts";
import { grouped } from "../schema/limits.ts";
import type { Scenario } from "../schema/resolve.ts";
import type { Moment } from "../schema/types.ts";
import type { CensusState } from "./census.ts";
import { Custom, type CustomModel } from "./custom.ts";
import type { Scene } from "./formulas.ts";
import type { GenealogyState } from "./genealogy.ts";
import { emptyJournal, enter, type Intervention, type Journal } from "./journal.ts";
import type { Model } from "./model.ts";
import { createModel, defaultTimeLimit } from "./models.ts";
import { OffLattice } from "./off_lattice/off_lattice.ts";
import { Population } from "./population.ts";
import { Protocol, type ProtocolState } from "./protocol/protocol.ts";
import type { Trigger } from "./protocol/trigger.ts";
import { type Seed, stream } from "./random.ts";
import { Recorder, type RecorderState } from "./recorder.ts";
import { shortTime } from "./math.ts";

/**
 * Why a run ended: the entry of its stop that was met; `extinction`; `stalled`, when nothing more could happen;
 * or `limit`, when it gave up on a stop that was not met.
 */
export type StopReason = "time" | "size" | "events" | "formula" | "after" | "extinction" | "stalled" | "limit";

export interface RunOptions {
  replicate?: number;
  /** Leaves out frames and the cells for expression, for a run that gives only its counts. */
  countsOnly?: boolean;
  custom?: CustomModel;
}

/** Everything needed to go on. This is what a snapshot stores, so a change here needs a new snapshot version. */
export interface RunState {
  scenario: Scenario;
  replicate: number;
  stopped?: StopReason;
  final: boolean;
  unsettled: boolean;
  eventTime: number;
  random: readonly number[];
  census: CensusState;
  genealogy: GenealogyState;
  warnings: Map<string, string>;
  model: unknown;
  protocol: ProtocolState;
  journal: Journal;
  recorder: RecorderState;
}

/** One run of one scenario: a model, with the protocol and the recorder around it. */
export class Run {
  /** The run's own copy. Its mutants hold the base rates of now. */
  readonly scenario: Scenario;
  readonly seed: Seed;
  readonly population: Population;
  readonly model: Model;
  readonly scene: Scene;
  readonly protocol: Protocol;
  readonly recorder: Recorder;
  journal = emptyJournal();
  stopped: StopReason | undefined;
  /** The time of the latest event or step. */
  eventTime = 0;
  #stop: Trigger;
  /** Whether the stop is the scenario's own. */
  #final = true;
  /** Whether moments must be tested before the next event. A mere pause must not test them. */
  #unsettled = true;

  /** The tissue is empty until `protocol.begin` or `restore`. */
  constructor(scenario: Scenario, readonly options: RunOptions = {}) {
    const { cells, mutations, drugs, samples, mutants, tissue, record } = scenario;
    const lists = { cells: [...cells], mutations: [...mutations], drugs: [...drugs], samples: [...samples] };
    this.scenario = { ...scenario, ...lists, mutants: {}, tissue: { ...tissue }, record: { ...record } } as Scenario;
    this.seed = { seed: scenario.seed, replicate: options.replicate ?? scenario.replicate ?? 0 };
    const population = this.population = new Population(stream(this.seed, "growth"));
    const model = this.model = options.custom
      ? new Custom(population, options.custom)
      : createModel(this.scenario, population);
    const { census } = population;
    this.scene = {
      names: census.names,
      counts: census,
      total: census.total,
      time: () => model.time,
      density: () => model instanceof OffLattice ? model.density() : NaN,
      first: (name) => this.journal.firsts.get(name),
    };
    for (const name of Object.keys(mutants)) census.addSpecies(name);
    this.protocol = new Protocol(this);
    this.#takeRates(mutants);
    this.recorder = new Recorder(this, !options.countsOnly);
    this.#stop = this.protocol.trigger(scenario.stop);
    population.kept = () => [...this.journal.biopsies, ...this.recorder.observations].map(({ cells }) => cells.id);
  }

  /** Adds species, or changes their base rates, from now on. */
  setRates(rates: Readonly<Record<string, object>>): void {
    const { census } = this.population;
    const numberOf = (name: string): number => census.names.find(name)[0] ?? census.cells.length;
    for (const name of Object.keys(rates)) this.model.admit?.(rates[name], numberOf(name));
    const added = Object.keys(rates).filter((name) => !Object.hasOwn(this.scenario.mutants, name));
    for (const name of added) census.addSpecies(name);
    this.#takeRates(rates);
    if (added.length) this.protocol.extend();
  }

  #takeRates(rates: Readonly<Record<string, object>>): void {
    const mutants: Record<string, object> = this.scenario.mutants;
    for (const [species, given] of Object.entries(rates)) {
      const old = Object.hasOwn(mutants, species) ? mutants[species] : undefined;
      mutants[species] = given;
      for (const [rate, amount] of Object.entries(given)) {
        if (old && !differences(Reflect.get(old, rate), amount).length) continue;
        const value = typeof amount === "number" ? amount : undefined;
        if (value !== undefined) this.journal.rates.push({ time: this.model.time, species, rate, value });
        if (old) this.log({ event: "rate", name: rate, species, value });
      }
      this.applyRates(this.population.census.names.find(species)[0]);
    }
  }

  /** Tells the model a species' base rates and the drugs on it. */
  applyRates(species: number): void {
    const rates = this.scenario.mutants[this.population.census.names.all[species]];
    this.model.setRates(species, rates, this.protocol.effectsOn(species));
  }

  log(what: Omit<Intervention, "time" | "tumourCells">): void {
    enter(this.journal, { time: this.model.time, ...what, tumourCells: this.population.census.total.cells });
  }

  markFirst(name: string | undefined): void {
    if (name === undefined || this.journal.firsts.has(name)) return;
    this.journal.firsts.set(name, { time: this.model.time, cells: this.population.census.total.cells });
  }

  /** Whether it has come to the scenario's end, rather than to a stop on the way. */
  get ended(): boolean {
    return this.stopped !== undefined && this.#final;
  }

  /** Sets the moment that `advance` runs to; by default the scenario's stop. */
  aimAt(stop?: Moment): void {
    this.#stop = this.protocol.trigger(stop ?? this.scenario.stop);
    this.#final = stop === undefined;
    this.stopped = undefined;
    this.#unsettled = true;
  }

  /**
   * Runs to the stop and says why it ended. With `pause` it returns nothing at that time, or after that much work,
   * and a later call goes on exactly as if it had not.
   */
  advance(pause: { time?: number; work?: number } = {}): StopReason | undefined {
    const { model, population, protocol, recorder, scenario: { limits } } = this;
    const { total } = population.census;
    const pauseTime = model.align(pause.time ?? Infinity);
    const pauseWork = population.work + (pause.work ?? Infinity);
    let outlook: ReturnType<Protocol["outlook"]> | undefined;
    let watches: (() => number)[] = [];
    let timeLimit = Infinity;
    const watch = (): boolean => {
      this.eventTime = model.time;
      let due = protocol.alerted || total.cells > limits.cells || total.divisions + total.deaths >= limits.events;
      for (let i = 0; i < watches.length && !due; i++) due = watches[i]() !== 0;
      if (due) this.#unsettled = true;
      return due || population.work >= pauseWork;
    };

    while (!this.stopped) {
      recorder.record();
      if (this.#unsettled) {
        this.stopped = protocol.settle(this.#stop);
        this.#unsettled = false;
        outlook = undefined;
        if (this.stopped) break;
      }
      if (!outlook) {
        outlook = protocol.outlook();
        const stopAlarm = this.#stop.alarm();
        outlook.alarm = Math.min(outlook.alarm, stopAlarm);
        watches = [...this.#stop.watches, ...outlook.watches];
        timeLimit = model.align(limits.time ?? (stopAlarm < Infinity ? Infinity : defaultTimeLimit(this.scenario)));
      }
      if (total.cells === 0 && !outlook.placementDue) this.stopped = "extinction";
      else if (outlook.alarm === Infinity && !model.canChange()) this.stopped = "stalled";
      else if (model.time >= timeLimit) this.#giveUp("time", timeLimit);
      else if (total.divisions + total.deaths >= limits.events) this.#giveUp("events", limits.events);
      else if (total.cells > limits.cells) this.#giveUp("cells", limits.cells);
      else if (model.time >= pauseTime || population.work >= pauseWork) break;
      else {
        model.advance(Math.min(outlook.alarm, recorder.next, pauseTime, timeLimit), watch);
        population.work++;
        if (model.time >= outlook.alarm) this.#unsettled = true;
      }
    }
    return this.stopped;
  }

  #giveUp(limit: string, value: number): void {
    this.stopped = "limit";
    const message =
      `the stop was not met, and the run gave up at time ${shortTime(this.model.time)} with limits.${limit} ` +
      `at ${grouped(value)}; check that the stop can be met, or raise that limit`;
    this.population.warn("limit", message);
  }

  /** The state shares its arrays with the run: store it before the run goes on. */
  save(): RunState {
    const { random, census, genealogy, warnings } = this.population;
    return {
      scenario: this.scenario,
      replicate: this.seed.replicate,
      stopped: this.stopped,
      final: this.#final,
      unsettled: this.#unsettled,
      eventTime: this.eventTime,
      random: random.save(),
      census: census.save(),
      genealogy: genealogy.save(),
      warnings,
      model: this.model.save(),
      protocol: this.protocol.save(),
      journal: this.journal,
      recorder: this.recorder.save(),
    };
  }

  /** Takes over a saved state. The run must be new, with the saved species and their rates. */
  restore(state: Omit<RunState, "protocol"> & { protocol: Parameters<Protocol["restore"]>[0] }): this {
    const { random, census, genealogy, warnings } = this.population;
    random.restore(state.random);
    census.restore(state.census);
    genealogy.restore(state.genealogy);
    state.warnings.forEach((message, kind) => warnings.set(kind, message));
    this.model.restore(state.model);
    this.protocol.restore(state.protocol);
    census.names.all.forEach((_, species) => this.applyRates(species));
    this.journal = state.journal;
    this.recorder.restore(state.recorder);
    this.stopped = state.stopped;
    this.#final = state.final;
    this.#unsettled = state.unsettled;
    this.eventTime = state.eventTime;
    return this;
  }
}
