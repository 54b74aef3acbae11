import {
  chiSquaredTail,
  kolmogorovTail,
  lawDistance,
  sampleDistance,
  studentTails,
  summarise,
  type Summary,
  type Values,
} from "./statistics.ts";

/** The chance that a correct simulator fails a suite. It is shared equally among the suite's statistical tests. */
const FALSE_ALARM = 0.0025;

/** The default export of `validation/NAME.ts`. */
export type Suite = (compare: Comparisons) => void | Promise<void>;

export interface Verdict {
  status: "pass" | "FAIL" | "info";
  name: string;
  detail: string;
}

function figure(value: number): string {
  return String(Number(value.toPrecision(4)));
}

function summaryOf(sample: Values | Summary): Summary {
  return "mean" in sample ? sample : summarise(sample);
}

/** Collects the comparisons of one suite, and judges them once their number is known. A NaN always fails. */
export class Comparisons {
  readonly #entries: { name: string; detail: string; p?: number; holds?: boolean }[] = [];

  /** Two samples have the same mean (Welch's test). */
  means(name: string, ours: Values | Summary, theirs: Values | Summary): void {
    const [a, b] = [summaryOf(ours), summaryOf(theirs)];
    const [u, v] = [a.sd ** 2 / a.n, b.sd ** 2 / b.n];
    const freedom = (u + v) ** 2 / (u * u / (a.n - 1) + v * v / (b.n - 1));
    const p = u + v === 0 ? Number(a.mean === b.mean) : studentTails((a.mean - b.mean) / Math.sqrt(u + v), freedom);
    const detail = `mean ${figure(a.mean)} against ${figure(b.mean)} ± ${figure(Math.sqrt(u + v))}, n ${a.n}/${b.n}`;
    this.#entries.push({ name, detail, p });
  }

  /** Two samples have the same distribution (Kolmogorov-Smirnov). */
  distributions(name: string, ours: Values, theirs: Values): void {
    const distance = sampleDistance(ours, theirs);
    const p = kolmogorovTail(distance, ours.length * theirs.length / (ours.length + theirs.length));
    this.#entries.push({ name, detail: `distance ${figure(distance)}, n ${ours.length}/${theirs.length}`, p });
  }

  /** Both of the above. One law has one variance, and pooling it keeps a rare outcome from raising a false alarm. */
  samples(name: string, ours: Values, theirs: Values): void {
    const { sd } = summarise([...ours, ...theirs]);
    this.means(name, { ...summarise(ours), sd }, { ...summarise(theirs), sd });
    this.distributions(name, ours, theirs);
  }

  /** A sample has the mean that theory gives. */
  expectation(name: string, ours: Values | Summary, expected: number): void {
    this.means(name, ours, { mean: expected, sd: 0, n: Infinity });
  }

  /** A sample follows a continuous law, given by its cumulative distribution. */
  law(name: string, ours: Values, cumulative: (value: number) => number): void {
    const distance = lawDistance(ours, cumulative);
    const detail = `distance ${figure(distance)} from theory, n ${ours.length}`;
    this.#entries.push({ name, detail, p: kolmogorovTail(distance, ours.length) });
  }

  /** Counts of classes follow their chances, which add up to 1 (chi-squared). Each class should expect 5 or more. */
  frequencies(name: string, counts: number[], chances: number[]): void {
    const n = counts.reduce((sum, count) => sum + count);
    const value = chances.reduce((sum, chance, i) => sum + (counts[i] - n * chance) ** 2 / (n * chance), 0);
    const detail = `chi-squared ${figure(value)} in ${chances.length} classes, n ${n}`;
    this.#entries.push({ name, detail, p: chiSquaredTail(value, chances.length - 1) });
  }

  /** A figure lies within a stated distance of another: for exact values, and for laws that hold only in a limit. */
  within(name: string, ours: number, expected: number, tolerance: number): void {
    const detail = `${figure(ours)} against ${figure(expected)}, tolerance ${figure(tolerance)}`;
    this.#entries.push({ name, detail, holds: Math.abs(ours - expected) <= tolerance });
  }

  /** A line for the reader, which neither passes nor fails. */
  inform(name: string, detail: string): void {
    this.#entries.push({ name, detail });
  }

  verdicts(): Verdict[] {
    const threshold = FALSE_ALARM / this.#entries.filter(({ p }) => p !== undefined).length;
    return this.#entries.map(({ name, detail, p, holds }) => {
      if (p === undefined) return { status: holds === undefined ? "info" : holds ? "pass" : "FAIL", name, detail };
      const chance = `p ${p.toPrecision(2)}`;
      return p >= threshold
        ? { status: "pass", name, detail: `${detail}, ${chance}` }
        : { status: "FAIL", name, detail: `${detail}, ${chance} < ${threshold.toPrecision(2)}` };
    });
  }
}
