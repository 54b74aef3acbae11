/** What the report needs of an ensemble's tables. Rows come in the order of their runs, and few are kept. */
import type { Scenario } from "../../schema/resolve.ts";
import { countSettings } from "../../schema/sweep.ts";
import type { Palette } from "../figures/colours.ts";
import type { Course } from "../figures/ensemble.ts";
import type { Endings } from "../figures/sweep.ts";
import { bandOf, indices, largest, sum } from "../figures/numbers.ts";
import { placeOfRun } from "../ensemble_summary.ts";

/** Replicates are independent, so the first so many of a setting are a fair sample of it. */
const RUNS_FOR_MEASURES = 200_000, LEAST_REPLICATES = 100;
const REPLICATES_FOR_COURSES = 1000;
const TIMES = 120, EXAMPLES = 5;

/** How one run ended. A settled run would stay as it is for ever: it died out, or nothing more could happen. */
interface Ending {
  time: number;
  settled: boolean;
}

export interface SettingData extends Endings {
  /** By run number, for the first runs. */
  ends: Map<number, Ending>;
}

function* records(rows: Iterable<string[]>): Iterable<(column: string) => string> {
  let columns: Map<string, number> | undefined;
  for (const row of rows) {
    if (columns) yield (column) => row[columns!.get(column)!];
    else columns = new Map(row.map((name, i) => [name, i]));
  }
}

/** Reads runs.csv. `columns` are those whose values are kept. `finals` sums the final cells of each species. */
export function readRuns(
  rows: Iterable<string[]>,
  scenario: Scenario,
  columns: readonly string[],
): { settings: SettingData[]; finals: number[] } {
  const ofSpecies = Object.keys(scenario.mutants).map((name) => `cells(${name})`);
  const finals = ofSpecies.map(() => 0);
  const count = countSettings(scenario);
  const most = Math.max(LEAST_REPLICATES, Math.floor(RUNS_FOR_MEASURES / count));
  const settings = indices(count).map((): SettingData => ({
    runs: 0,
    extinct: 0,
    kept: 0,
    values: new Map(columns.map((column) => [column, []])),
    ends: new Map(),
  }));
  for (const field of records(rows)) {
    const run = Number(field("run"));
    const setting = settings[count === 1 ? 0 : placeOfRun(scenario, run).setting];
    const extinct = field("cells") === "0";
    setting.extinct += +extinct;
    if (++setting.runs > most) continue;
    setting.kept++;
    ofSpecies.forEach((column, i) => finals[i] += Number(field(column)));
    for (const [column, values] of setting.values) {
      const value = parseFloat(field(column));
      if (Number.isFinite(value)) values.push(value);
    }
    if (setting.ends.size === REPLICATES_FOR_COURSES) continue;
    setting.ends.set(run, { time: Number(field("time")), settled: extinct || field("stop") === "stalled" });
  }
  return { settings, finals };
}

/** Gathers the counts of one setting's runs at some times that all of them recorded. */
class Gatherer {
  readonly #ends: ReadonlyMap<number, Ending>;
  readonly #times: number[];
  readonly #end: number;
  readonly #cut: number;
  /** For each time and each series, and then the total: the cells in each run. */
  readonly #cells: Float64Array[][];
  readonly #examples: { time: number; cells: number }[][] = [];
  #runs = 0;
  #next = 0;

  constructor(ends: ReadonlyMap<number, Ending>, every: number, series: number) {
    const all = [...ends.values()];
    this.#ends = ends;
    this.#end = largest(all.map(({ time }) => time));
    // Past the first run that was stopped, the rest are no fair sample: under a stop by size they are the slow ones.
    const cut = this.#cut = Math.min(this.#end, ...all.filter(({ settled }) => !settled).map(({ time }) => time));
    const records = Math.floor(cut / every + 1e-9);
    const stride = Math.max(1, Math.ceil(records / TIMES));
    const steps = new Set([...indices(Math.floor(records / stride) + 1).map((i) => i * stride), records]);
    this.#times = [...steps].map((step) => step * every);
    if (cut === this.#end && cut > this.#times.at(-1)! * (1 + 1e-9)) this.#times.push(cut);
    this.#cells = this.#times.map(() => indices(series + 1).map(() => new Float64Array(ends.size)));
  }

  /** Takes one record of a run. The records of a run come together, by rising time. */
  add(run: number, time: number, bySeries: readonly number[]): void {
    const ending = this.#ends.get(run)!;
    const counts = [...bySeries, sum(bySeries)];
    const last = time >= ending.time;
    const until = last ? Infinity : time * (1 + 1e-9);
    for (; this.#times[this.#next] <= until; this.#next++) {
      counts.forEach((count, i) => this.#cells[this.#next][i][this.#runs] = count);
    }
    if (this.#runs < EXAMPLES) {
      const example = this.#examples[this.#runs] ??= [];
      const due = time >= example.length * this.#end / TIMES;
      if (due || last) example.push({ time, cells: counts.at(-1)! });
    }
    if (last) [this.#runs, this.#next] = [this.#runs + 1, 0];
  }

  course(): Course {
    const bands = this.#cells[0].map((_, i) => this.#cells.map((atTime) => bandOf(atTime[i].subarray(0, this.#runs))));
    const [times, examples] = [this.#times, this.#examples];
    return { runs: this.#runs, end: this.#end, cut: this.#cut, times, total: bands.pop()!, series: bands, examples };
  }
}

/** One setting whose course is wanted. `every` is its interval of records. */
export interface Wanted {
  ends: ReadonlyMap<number, Ending>;
  every: number;
}

/** Reads counts.csv as far as is needed, with one setting in memory at a time. */
export function readCourses(
  rows: Iterable<string[]>,
  wanted: readonly Wanted[],
  species: readonly string[],
  { series, seriesOf }: Palette,
): Course[] {
  const settingOf = new Map(wanted.flatMap((setting) => [...setting.ends.keys()].map((run) => [run, setting])));
  const numberOf = new Map(species.map((name, i) => [name, i]));
  const lastRun = largest(settingOf.keys());
  const courses: Course[] = [];
  let current: { setting: Wanted; gatherer: Gatherer } | undefined;
  const cells = series.map(() => 0);
  for (const field of records(rows)) {
    const run = Number(field("run"));
    if (run > lastRun) break;
    const setting = settingOf.get(run);
    if (!setting) continue;
    if (setting !== current?.setting) {
      if (current) courses.push(current.gatherer.course());
      current = { setting, gatherer: new Gatherer(setting.ends, setting.every, series.length) };
    }
    const number = numberOf.get(field("species"))!;
    cells[seriesOf[number]] += Number(field("cells"));
    if (number < species.length - 1) continue;
    current.gatherer.add(run, Number(field("time")), cells);
    cells.fill(0);
  }
  return current ? [...courses, current.gatherer.course()] : courses;
}
