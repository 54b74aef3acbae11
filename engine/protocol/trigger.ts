import { momentEntries } from "../../schema/checks/moments.ts";
import {
  type Comparison,
  isComparison,
  nameInFormula,
  namesIn,
  parseFormula,
  type Term,
} from "../../schema/formula.ts";
import type { Moment } from "../../schema/types.ts";
import { TALLIES } from "../census.ts";
import { compile, type Getter, type Scene } from "../formulas.ts";
import type { Model } from "../model.ts";

/** The kind of entry by which a moment was met. */
export type Way = "time" | "size" | "events" | "formula" | "after";

const MIRRORED: Record<Comparison, Comparison> = { "<": ">", "<=": ">=", "==": "==", "!=": "!=", ">=": "<=", ">": "<" };
const CHANGED_BY_EVENTS: readonly string[] = [...TALLIES, "density"];

function isTime(term: Term): boolean {
  return term.kind === "name" && term.name === "time";
}

function changesWithEvents(term: Term): boolean {
  return namesIn(term).some(({ name }) => CHANGED_BY_EVENTS.includes(name));
}

/** Every entry of a moment as a formula. */
function formulasOf(moment: Moment): [Way, string][] {
  const { time, size, events = {}, formula, after, delay = 0 } = momentEntries(moment);
  const atLeast = (way: Way, tally: string, of: string, count: number): [Way, string] => [
    way,
    `${tally}(${nameInFormula(of)}) >= ${count}`,
  ];
  const ways: [Way, string][] = [];
  if (time !== undefined) ways.push(["time", `time >= ${time}`]);
  if (typeof size === "number") ways.push(["size", `cells >= ${size}`]);
  else ways.push(...Object.entries(size ?? {}).map(([of, count]) => atLeast("size", "cells", of, count)));
  for (const [of, counts] of Object.entries(events)) {
    ways.push(...Object.entries(counts).map(([tally, count]) => atLeast("events", tally, of, count)));
  }
  if (formula !== undefined) ways.push(["formula", formula]);
  if (after !== undefined) ways.push(["after", `time >= time_of(${nameInFormula(after)}) + ${delay}`]);
  return ways;
}

/** A moment, ready to be tested. It also says when the clock alone could meet it, so that this is met exactly. */
export class Trigger {
  /** What must be tested after every event; each gives 1 if the moment needs a closer look. */
  readonly watches: Getter[] = [];
  /** Whether it waits for some other entry. */
  readonly follows: boolean;
  readonly #ways: { way: Way; holds: Getter }[];
  /** The values that `time` is compared with. */
  readonly #thresholds: Getter[] = [];
  readonly #model: Model;
  /** On a continuous clock `time > 30` is met at 30, so a moment is tried both at an instant and just after it. */
  #justAfter = false;
  #alarm = Infinity;

  /** `eventTime` is what `time` reads where it is not compared with a threshold, so that pauses do not matter. */
  constructor(moment: Moment, scene: Scene, model: Model, eventTime: Getter) {
    this.#model = model;
    const terms = formulasOf(moment).map(([way, text]) => ({ way, term: parseFormula(text) }));
    this.follows = terms.some(({ term }) =>
      namesIn(term).some(({ name, of }) => of && !CHANGED_BY_EVENTS.includes(name))
    );
    let drifts = false;
    this.#ways = terms.map(({ way, term }) => {
      let eventful = changesWithEvents(term);
      const holds = compile(term, scene, (inner) => {
        if (isTime(inner)) {
          eventful = true;
          return model.continuous ? eventTime : undefined;
        }
        if (inner.kind !== "binary" || !isComparison(inner.operator)) return undefined;
        const other = isTime(inner.left) ? inner.right : isTime(inner.right) ? inner.left : undefined;
        if (!other || namesIn(other).some(isTime)) return undefined;
        drifts ||= changesWithEvents(other);
        return this.#clockTest(
          other === inner.right ? inner.operator : MIRRORED[inner.operator],
          compile(other, scene),
        );
      });
      if (eventful) this.watches.push(holds);
      return { way, holds };
    });
    if (drifts) this.watches.push(() => +(this.#nextThreshold() !== this.#alarm));
  }

  #clockTest(operator: Comparison, threshold: Getter): Getter {
    const model = this.#model;
    this.#thresholds.push(threshold);
    const reached = (): boolean => model.time >= model.align(threshold());
    const passed = (): boolean =>
      model.continuous && !this.#justAfter ? model.time > threshold() : model.time >= model.align(threshold(), true);
    const equal = (): boolean => !this.#justAfter && model.time === model.align(threshold());
    const test = { ">=": reached, "<": reached, ">": passed, "<=": passed, "==": equal, "!=": equal }[operator];
    const negated = ["<", "<=", "!="].includes(operator);
    return negated ? () => +(!test() && !Number.isNaN(threshold())) : () => +test();
  }

  /** The way in which the moment is met now, if it is. */
  met(): Way | undefined {
    const find = (): Way | undefined => this.#ways.find(({ holds }) => holds())?.way;
    const now = find();
    if (now || !this.#model.continuous || !this.#thresholds.length) return now;
    this.#justAfter = true;
    const later = find();
    this.#justAfter = false;
    return later;
  }

  /** The next time at which a comparison with the clock changes, or Infinity. */
  alarm(): number {
    return this.#alarm = this.#nextThreshold();
  }

  #nextThreshold(): number {
    const model = this.#model;
    let next = Infinity;
    for (const threshold of this.#thresholds) {
      const value = threshold();
      const time = model.align(value) > model.time ? model.align(value) : model.align(value, true);
      if (time > model.time && time < next) next = time;
    }
    return next;
  }
}
