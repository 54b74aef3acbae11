/** CancerSim's 17 parameters, read from a `params.py` and checked. */
import { own } from "../data.ts";
import { grouped, LIMITS } from "../limits.ts";
import { listed, placeIn, type Problem, quote, refuse, ScenarioError } from "../problems.ts";
import { closest } from "../spelling.ts";
import { commaHint, decodeText, readNumber, readTruth } from "../text.ts";
import { type Assignment, type Literal, readAssignments } from "./assignments.ts";

export type Site = [x: number, y: number];

export const DEFAULT_PARAMETERS = {
  matrix_size: 10,
  number_of_generations: 2,
  division_probability: 1,
  adv_mutant_division_probability: 1,
  death_probability: 0,
  adv_mutant_death_probability: 0,
  mutation_probability: 0.8,
  adv_mutant_mutation_probability: 1,
  number_of_mutations_per_division: 1,
  adv_mutation_wait_time: 50_000,
  number_of_initial_mutations: 1,
  tumour_multiplicity: "single" as "single" | "double",
  read_depth: 100,
  sampling_fraction: 0,
  /** `null` asks for one sample around a random cell. */
  sampling_positions: null as Site[] | null,
  plot_tumour_growth: true,
  export_tumour: true,
};

export type CancerSimParameters = typeof DEFAULT_PARAMETERS;
type Name = keyof CancerSimParameters;

const NAMES = Object.keys(DEFAULT_PARAMETERS) as Name[];

/** The whole numbers. Every other number is from 0 to 1. */
const RANGES: Partial<Record<Name, [least: number, most: number]>> = {
  matrix_size: [1, LIMITS.tissueSide],
  // Each generation records the ordinary and the advantageous mutant.
  number_of_generations: [1, LIMITS.recordRows / 2],
  number_of_mutations_per_division: [0, LIMITS.mutationsPerCell],
  adv_mutation_wait_time: [0, Number.MAX_SAFE_INTEGER],
  number_of_initial_mutations: [0, LIMITS.mutationsPerCell],
  read_depth: [0, LIMITS.readDepth],
};

export function founderSites({ matrix_size: side, tumour_multiplicity }: CancerSimParameters): Site[] {
  const shares = tumour_multiplicity === "single" ? [[0.5, 0.5]] : [[0.45, 0.5], [0.65, 0.51]];
  return shares.map(([x, y]) => [Math.floor(side * x), Math.floor(side * y)]);
}

/** @throws {ScenarioError} with every mistake of the file. */
export function readParameters(
  content: string | Uint8Array,
  file: string,
): { parameters: CancerSimParameters; warnings: string[] } {
  const text = decodeText(content, file, LIMITS.scenarioBytes);
  const { assignments, problems } = readAssignments(file, text);
  const reading = new Reading(file, text, assignments, problems);
  const parameters = reading.parameters();
  if (problems.length) {
    throw new ScenarioError(problems.sort((a, b) => a.place!.line - b.place!.line).slice(0, LIMITS.problemsShown));
  }
  const missing = NAMES.filter((name) => !reading.given.has(name));
  if (missing.length === NAMES.length) {
    refuse(`${file} sets none of CancerSim's parameters`, "check that this is the right file");
  }
  if (missing.length) reading.warnings.add(`${file} leaves ${listed(missing, "and")} at the default`);
  return { parameters, warnings: [...reading.warnings] };
}

class Reading {
  readonly warnings = new Set<string>();
  /** As in Python, the last assignment to a name holds. */
  readonly given = new Map<string, Assignment>();

  constructor(readonly file: string, readonly text: string, assignments: Assignment[], readonly problems: Problem[]) {
    for (const assignment of assignments) {
      const { name } = assignment;
      if (this.given.has(name) && Object.hasOwn(DEFAULT_PARAMETERS, name)) {
        this.warnings.add(`${file} sets ${name} more than once; the last value is used`);
      }
      this.given.set(name, assignment);
    }
  }

  parameters(): CancerSimParameters {
    this.#checkNames();
    const before = this.problems.length;
    const parameters = { ...DEFAULT_PARAMETERS };
    let sized = true;
    for (const name of NAMES) {
      const { literal } = this.given.get(name) ?? {};
      if (!this.given.has(name) || literal?.value === null) continue;
      const value = literal && this.#value(name, literal, sized ? parameters.matrix_size : LIMITS.tissueSide);
      if (value !== undefined) Object.assign(parameters, { [name]: value });
      else if (name === "matrix_size") sized = false;
    }
    const [first, second] = founderSites(parameters);
    if (this.problems.length === before && String(first) === String(second)) {
      const message = `a grid of side ${parameters.matrix_size} puts both founders on one site`;
      this.#complain("matrix_size", this.given.get("matrix_size")!.literal!, message, "make it 4 or more");
    }
    return parameters;
  }

  #complain(key: string, { start, end }: Omit<Literal, "value">, message: string, hint: string): undefined {
    if (this.problems.length > LIMITS.problemsShown) return;
    this.problems.push({ key, message, hint, place: placeIn(this.file, this.text, start, end) });
  }

  /** CancerSim ignores other names. But a slip for a missing name must not leave that at its default. */
  #checkNames(): void {
    const missing = NAMES.filter((name) => !this.given.has(name));
    const others = [...this.given.values()].filter(({ name }) => !Object.hasOwn(DEFAULT_PARAMETERS, name));
    for (const { name, start } of others) {
      const likely = closest(name, missing);
      if (!likely) continue;
      const span = { start, end: start + name.length };
      this.#complain("", span, `unknown parameter ${quote(name)}`, `did you mean ${quote(likely)}?`);
    }
    const names = listed(others.map(({ name }) => quote(name)), "and");
    if (names) this.warnings.add(`${this.file} sets ${names}, which CancerSim does not use`);
  }

  #value(name: Name, literal: Literal, side: number): CancerSimParameters[Name] | undefined {
    const { value } = literal;
    const fallback = DEFAULT_PARAMETERS[name];
    if (typeof fallback === "number") return this.#number(name, literal, own(RANGES, name));
    if (fallback === null) return this.#sites(name, literal, side);
    if (typeof fallback === "boolean") {
      const truth = value === 0 || value === 1 ? value === 1 : Array.isArray(value) ? undefined : readTruth(`${value}`);
      return truth ?? this.#expected(name, literal, "True or False", `write it as in ${name} = True`);
    }
    const word = String(value).trim().toLowerCase();
    if (word === "single" || word === "double") return word;
    return this.#expected(name, literal, '"single" or "double"', `write it as in ${name} = "single"`);
  }

  #expected(name: Name, literal: Literal, kind: string, hint: string): undefined {
    const { value } = literal;
    const found = Array.isArray(value) ? "a list" : typeof value === "string" ? quote(value) : value ?? "None";
    return this.#complain(name, literal, `expected ${kind}, but found ${found}`, hint);
  }

  /** With a range the number is whole, and as in CancerSim its decimals are dropped. */
  #number(name: Name, literal: Literal, range?: [number, number], note = ""): number | undefined {
    const { value } = literal;
    const [least, most] = range ?? [0, 1];
    const hint = `write a ${range ? "whole " : ""}number from ${least} to ${grouped(most)}${note}`;
    const exact = typeof value === "string" ? readNumber(value) : typeof value === "number" ? value : undefined;
    if (exact === undefined) {
      const comma = typeof value === "string" && /^\d+,\d+$/.test(value);
      return this.#expected(name, literal, "a number", comma ? commaHint(value) : hint);
    }
    const number = (range ? Math.trunc(exact) : exact) + 0;
    if (number < least || number > most) {
      const bound = number < least ? `at least ${least}` : `at most ${grouped(most)}`;
      return this.#complain(name, literal, `this must be ${bound}, but is ${exact}`, hint);
    }
    if (number !== exact) this.warnings.add(`${this.file} gives ${name} ${exact}, which is read as ${number}`);
    return number;
  }

  #sites(name: Name, literal: Literal, side: number): Site[] | undefined {
    const hint = `write pairs in a list, as in ${name} = [(500, 500), (490, 490)], or None for a random site`;
    if (!Array.isArray(literal.value)) return this.#expected(name, literal, "a list of pairs", hint);
    if (literal.value.length > LIMITS.entries) {
      return this.#complain(name, literal, `there are more than ${grouped(LIMITS.entries)} samples`, "take fewer");
    }
    // Samples around one site would be the same file.
    const sites = new Map<string, Site>();
    for (const pair of literal.value) {
      if (!Array.isArray(pair.value) || pair.value.length !== 2) {
        return this.#complain(name, pair, "this is not a pair of numbers", hint);
      }
      const site = pair.value.map((at) => this.#number(name, at, [0, side - 1], ", or raise matrix_size"));
      sites.set(String(site), site as Site);
    }
    return [...sites.values()];
  }
}
