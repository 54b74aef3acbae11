import type { Observation } from "../engine/observation.ts";
import { stream } from "../engine/random.ts";
import type { Run } from "../engine/run.ts";
import { draw } from "../engine/samplers.ts";
import type { Combiner } from "../schema/callbacks.ts";
import { grouped, LIMITS } from "../schema/limits.ts";
import { calibrate, type Inputs } from "../schema/pathways.ts";
import { quote, RunError } from "../schema/problems.ts";
import type { Expression } from "../schema/types.ts";
import { Activities } from "./activity.ts";
import { addNoise, logistic } from "./expression_noise.ts";

/** One column of an expression matrix: a bulk sample or a single cell. */
export interface ExpressionColumn {
  /** Such as `t6` or `c17_t6`. Off-lattice a cell goes by its track. A cell drawn twice gives its name twice. */
  name: string;
  /** When it was measured. */
  time: number;
  /** The id of a single cell. */
  cellId?: number;
  /** The species of a single cell. */
  species?: string;
}

/** Simulated gene expression. */
export interface ExpressionResult {
  /** The names of the rows, in order of first appearance, and then the dummy genes. */
  genes: string[];
  /** The columns, by time. */
  columns: ExpressionColumn[];
  /** For each gene, its measured value in each column. */
  values: Float64Array[];
  /** For each pathway, its activity in each column. */
  pathways: { name: string; activity: Float64Array }[];
  /** What the user should know, such as an activity that had to be held to its range. */
  warnings: string[];
}

/** What one pathway does to one gene. */
interface Source {
  min: number;
  max: number;
  activity: Float64Array;
}

const COMBINERS = {
  max: (means: number[]): number => Math.max(...means),
  min: (means: number[]): number => Math.min(...means),
  sum: (means: number[]): number => means.reduce((a, b) => a + b),
  mean: (means: number[]): number => means.reduce((a, b) => a + b) / means.length,
};

/** From observed cells to pathway activities, to each gene's mean, to measurements. */
export function express(
  run: Run,
  settings: Expression,
  inputs: Inputs,
  observations: readonly Observation[],
): ExpressionResult {
  const columns = columnsOf(run, settings, observations);
  const warnings: string[] = [];
  const pathways = activitiesOf(run, settings, observations, warnings);
  const sources = new Map<string, Source[]>();
  const genesOf = calibrate(settings, inputs, []);
  for (const { name, activity } of pathways) {
    for (const gene of genesOf.get(name)!) {
      sources.set(gene.name, [...sources.get(gene.name) ?? [], { ...gene, activity }]);
    }
  }
  const dummies = settings.dummy_genes ?? { count: 0, values: 0 };
  if ((sources.size + dummies.count) * columns.length > LIMITS.expressionValues) {
    const problem = `the expression matrix passes the limit of ${grouped(LIMITS.expressionValues)} values`;
    throw new RunError(problem, "raise expression.every, or lower expression.cells");
  }
  const random = stream({ ...run.seed, seed: settings.seed ?? run.seed.seed }, "expression noise");
  const combine = typeof settings.combine === "string" ? COMBINERS[settings.combine] : settings.combine;
  const values = [...sources].map(([gene, ranges]) => {
    const means = meansOf(gene, ranges, combine);
    addNoise(means, settings, random);
    return means;
  });
  if (settings.assay !== "microarray" && settings.reference !== undefined && tooNarrowForCounts(sources)) {
    warnings.push(
      "most genes span less than 2 counts, so RNA-seq will show little but noise; " +
        `if ${settings.reference} holds logarithms, use a table of counts, or write assay: microarray`,
    );
  }
  const genes = [...sources.keys()];
  for (let i = 1; values.length < sources.size + dummies.count; i++) {
    // A reference that was itself simulated may have genes with these names.
    if (sources.has(`dummy_${i}`)) continue;
    genes.push(`dummy_${i}`);
    values.push(Float64Array.from(columns, () => Math.max(0, draw(random, dummies.values))));
  }
  return { genes, columns, values, pathways, warnings };
}

function meansOf(gene: string, sources: readonly Source[], combine: Combiner): Float64Array {
  const [first, ...others] = sources.map(({ min, max, activity }) =>
    activity.map((level) => min + (max - min) * level)
  );
  if (!others.length) return first;
  return first.map((own, column) => {
    const mean = combine([own, ...others.map((means) => means[column])]);
    if (typeof mean === "number" && mean >= 0 && mean < Infinity) return mean;
    throw new RunError(`combine gives ${mean} for the gene ${quote(gene)}`, "make it return a number, 0 or more");
  });
}

function tooNarrowForCounts(sources: ReadonlyMap<string, Source[]>): boolean {
  const narrow = [...sources.values()].filter((each) => each.every(({ min, max }) => max - min < 2));
  return 2 * narrow.length > sources.size;
}

function columnsOf(run: Run, { assay }: Expression, observations: readonly Observation[]): ExpressionColumn[] {
  const names = run.population.census.names.all;
  return observations.flatMap(({ time, cells }) =>
    assay !== "single-cell" ? [{ name: `t${time}`, time }] : Array.from(cells.id, (cellId, row) => ({
      name: `c${cells.bodies?.track[row] ?? cellId}_t${time}`,
      time,
      cellId,
      species: names[cells.species[row]],
    }))
  );
}

function activitiesOf(
  run: Run,
  { assay, pathways }: Expression,
  observations: readonly Observation[],
  warnings: string[],
): ExpressionResult["pathways"] {
  const activities = new Activities(run);
  return Object.entries(pathways).map(([name, { activity, transform }]) => {
    let outside: number | undefined;
    const values = observations.flatMap((observation) => {
      const ofCells = Array.from(activities.of(activity, observation), (value) => {
        if (Number.isNaN(value)) {
          const problem = `the activity of the pathway ${quote(name)} has no value at time ${observation.time}`;
          const hint = typeof activity === "function"
            ? "make its function return a number from 0 to 1, or true or false"
            : "avoid 0 / 0, and time_of or cells_at of an entry that has not yet happened";
          throw new RunError(problem, hint);
        }
        if (value < 0 || value > 1) outside ??= value;
        return Math.max(0, Math.min(1, value));
      });
      if (assay === "single-cell") return ofCells;
      const mean = ofCells.reduce((a, b) => a + b) / ofCells.length;
      return transform ? logistic(transform.slope * (mean - transform.midpoint)) : mean;
    });
    if (outside !== undefined) {
      const value = Number(outside.toPrecision(4));
      warnings.push(
        `the activity of the pathway ${quote(name)} reached ${value}, and was held to the range from 0 to 1`,
      );
    }
    return { name, activity: Float64Array.from(values) };
  });
}
