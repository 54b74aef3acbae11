import { AT_ONCE } from "../../schema/checks/entries.ts";
import { onlyEntry } from "../../schema/checks/moments.ts";
import { quote, RunError } from "../../schema/problems.ts";
import type { Drug, Moment } from "../../schema/types.ts";
import { tidyTime } from "../math.ts";
import type { Effects, Model } from "../model.ts";
import type { Trigger } from "./trigger.ts";

export interface CourseState {
  /** `between` is the pause between two doses of a periodic course. */
  phase: "waiting" | "dosing" | "between" | "over";
  began: number;
  /** Doses started in this course. */
  doses: number;
}

/** One drug's schedule: for good, for a while, periodic or adaptive. */
export class Course {
  state: CourseState = { phase: "waiting", began: NaN, doses: 0 };
  readonly #start: Trigger;
  readonly #end: Trigger | undefined;
  readonly #model: Model;

  constructor(readonly drug: Drug, model: Model, trigger: (moment: Moment) => Trigger) {
    this.#model = model;
    this.#start = trigger(drug.start);
    this.#end = drug.end === undefined ? undefined : trigger(drug.end);
  }

  /** The moment that it waits for now. */
  get trigger(): Trigger | undefined {
    const { phase } = this.state;
    return phase === "waiting" ? this.#start : phase === "over" ? undefined : this.#end;
  }

  /** When the present dose ends or the next begins. */
  get alarm(): number {
    const { phase, began, doses } = this.state;
    const { duration = Infinity, every = 0 } = this.drug;
    const after = phase === "dosing" ? (doses - 1) * every + duration : phase === "between" ? doses * every : Infinity;
    return this.#model.align(tidyTime(began + after || Infinity));
  }

  /** Ends the dose or the course if that is due. `justStarted` says that a dose began at this very instant. */
  tryEnd(justStarted: boolean): boolean {
    const { drug, state } = this;
    if (state.phase !== "dosing" && state.phase !== "between") return false;
    const closed = this.#end?.met() !== undefined;
    if (!closed && (state.phase === "between" || this.#model.time < this.alarm)) return false;
    if (justStarted && (state.doses === 1 || !closed)) throw this.#atOnce(closed);
    const last = closed || drug.every === undefined || state.doses >= (drug.doses ?? Infinity);
    state.phase = !last ? "between" : drug.repeat ? "waiting" : "over";
    return true;
  }

  tryStart(): boolean {
    const { state } = this;
    if (state.phase === "waiting" && this.#start.met()) {
      this.state = { phase: "dosing", began: this.#model.time, doses: 1 };
    } else if (state.phase === "between" && this.#model.time >= this.alarm) {
      this.state = { phase: "dosing", began: state.began, doses: state.doses + 1 };
    } else return false;
    return true;
  }

  #atOnce(closed: boolean): RunError {
    const { name, end } = this.drug;
    const time = onlyEntry(end, "time");
    const hint = !closed
      ? "its duration is shorter than one step of the clock: lengthen it"
      : time !== undefined
      ? `its end is already past; to give it only before then, add "and time < ${time}" to its start`
      : `its end already holds when it starts; ${AT_ONCE.hint}`;
    return new RunError(`the drug ${quote(name)} ${AT_ONCE.message}, at time ${this.#model.time}`, hint);
  }
}

/** The joint effect of drugs on one species, in list order. */
export function effectsOf(drugs: readonly Drug[], species: string): Effects {
  const effects: Record<string, (value: number) => number> = {};
  const then = (rate: string, next: (value: number) => number): void => {
    const before = Object.hasOwn(effects, rate) ? effects[rate] : undefined;
    effects[rate] = before ? (value) => next(before(value)) : next;
  };
  for (const { name, set = {}, scale = {} } of drugs) {
    for (const [rate, to] of Object.entries(set)) {
      then(rate, (value) => {
        const result = typeof to === "number" ? to : to(value, species);
        if (typeof result === "number" && result >= 0 && (result < Infinity || rate === "cycle")) return result;
        const problem = `the drug ${quote(name)} gives ${quote(species)} a ${rate} of ${result}`;
        throw new RunError(problem, "make its function return a finite number, 0 or more");
      });
    }
    for (const [rate, factor] of Object.entries(scale)) then(rate, (value) => value * factor);
  }
  return effects;
}
