/** `expect`: conditions on every run, or on aggregates over the replicates of a setting. */
import { compile, type Scene } from "../engine/formulas.ts";
import { isAggregate } from "../schema/checks/formulas.ts";
import { namesIn, type NameTerm, parseFormula, type Term } from "../schema/formula.ts";
import type { Measurer } from "./measures.ts";

/** How one expectation fared. */
export interface Verdict {
  /** The formula, as written. */
  formula: string;
  /** Whether it holds. */
  holds: boolean;
  /** The actual values, such as `mean(cells) = 812.5`, and the run that they come from. */
  actual: string;
}

function shown(value: number): string {
  return Number.isNaN(value) ? "missing" : String(Number.isInteger(value) ? value : Number(value.toPrecision(8)));
}

function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Running statistics. Only a median needs every value kept. */
export class Statistic {
  count = 0;
  missing = 0;
  min = Infinity;
  max = -Infinity;
  #sum = 0;
  #centre = 0;
  #squares = 0;
  readonly #values: number[] | undefined;

  constructor(keepsValues = false) {
    this.#values = keepsValues ? [] : undefined;
  }

  add(value: number): void {
    if (Number.isNaN(value)) return void this.missing++;
    const step = value - this.#centre;
    this.#sum += value;
    this.#centre += step / ++this.count;
    this.#squares += step * (value - this.#centre);
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    this.#values?.push(value);
  }

  get mean(): number {
    return this.#sum / this.count;
  }

  /** The sample standard deviation; missing for a single value. */
  get sd(): number {
    return this.count > 1 ? Math.sqrt(this.#squares / (this.count - 1)) : NaN;
  }

  get median(): number {
    return median(this.#values!);
  }
}

/** One formula of `expect`. Each run gives it a few numbers, which is all that it needs to know of the run. */
export class Expectation {
  readonly #term: Term;
  readonly #aggregates: NameTerm[];
  /** What is worked out for each run: the aggregates' arguments, or the whole condition and then its names. */
  readonly #terms: Term[];

  constructor(readonly formula: string) {
    this.#term = parseFormula(formula);
    const names = namesIn(this.#term);
    this.#aggregates = names.filter(isAggregate);
    const distinct = new Map(names.map((name) => [this.#text(name), name]));
    this.#terms = this.#aggregates.length
      ? this.#aggregates.map(({ argument }) => argument!)
      : [this.#term, ...distinct.values()];
  }

  /** Whether it is about a setting's replicates together, rather than about each run. */
  get aggregated(): boolean {
    return this.#aggregates.length > 0;
  }

  #text({ span }: Term): string {
    return this.formula.slice(...span).replace(/\s+/g, " ");
  }

  evidence(measurer: Measurer): number[] {
    return this.#terms.map((term) => measurer.value(term));
  }

  /** Starts to weigh the runs of one setting. `label` names a run in the verdict, or is empty for an only run. */
  judge(): { add(evidence: readonly number[], label: string): void; verdict(): Verdict } {
    const { formula } = this;
    const statistics = this.#aggregates.map(({ name }) => new Statistic(name === "median"));
    let runs = 0;
    let failures = 0;
    let example = "";
    return {
      add: (evidence, label) => {
        statistics.forEach((statistic, i) => statistic.add(evidence[i]));
        const first = ++runs === 1;
        if (statistics.length || !((!evidence[0] && ++failures === 1) || first)) return;
        const values = this.#terms.slice(1).map((term, i) => `${this.#text(term)} = ${shown(evidence[i + 1])}`);
        example = `${label && `${label} has `}${values.join(", ")}`;
      },
      verdict: () => {
        if (!runs) return { formula, holds: false, actual: "no run finished" };
        if (statistics.length) return this.#weigh(statistics, runs);
        const share = runs === 1
          ? ""
          : failures
          ? `false in ${failures} of ${runs} runs; `
          : `true in all ${runs} runs; `;
        return { formula, holds: !failures, actual: share + example };
      },
    };
  }

  #weigh(statistics: Statistic[], runs: number): Verdict {
    const { formula } = this;
    const gap = statistics.findIndex(({ missing }) => missing > 0);
    if (gap >= 0) {
      const actual = `${this.#text(this.#terms[gap])} is missing in ${statistics[gap].missing} of ${runs} runs, so ` +
        `${this.#text(this.#aggregates[gap])} has no value; ask with happened(...), or inside fraction(...)`;
      return { formula, holds: false, actual };
    }
    const values = this.#aggregates.map(({ name }, i) => statistics[i][name === "fraction" ? "mean" : name as "mean"]);
    // Every name stands inside an aggregate, so no scene is read.
    const holds = compile(this.#term, {} as Scene, (term) => {
      const index = this.#aggregates.indexOf(term as NameTerm);
      return index < 0 ? undefined : () => values[index];
    })();
    const actual = new Set(this.#aggregates.map((term, i) => `${this.#text(term)} = ${shown(values[i])}`));
    return { formula, holds: holds === 1, actual: `${[...actual].join(", ")} over ${runs} run${runs > 1 ? "s" : ""}` };
  }
}
