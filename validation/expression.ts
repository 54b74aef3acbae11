/** The noise of each assay against the moments of CancerInSilico's. */
import { addNoise, type NoiseSettings } from "../assays/expression_noise.ts";
import { stream } from "../engine/random.ts";
import type { Comparisons } from "./comparison.ts";
import { readReference } from "./reference.ts";
import { summarise, type Summary } from "./statistics.ts";

/** As many as in the reference, each with one sample. */
const GENES = 1_000_000;

const ASSAY_OF_FILE: Record<string, NoiseSettings["assay"]> = {
  "microarray": "microarray",
  "bulk-rna-seq": "bulk-rna-seq",
  "single-cell": "single-cell",
  "single-cell-dropout": "single-cell",
};

function withError(mean: number, error: number): Summary {
  return { mean, sd: error * Math.sqrt(GENES), n: GENES };
}

export default function (compare: Comparisons): void {
  for (const [file, assay] of Object.entries(ASSAY_OF_FILE)) {
    const table = readReference(`expression/${file}`);
    table.input_mean.forEach((input, index) => {
      const row = Object.fromEntries(Object.entries(table).map(([column, values]) => [column, values[index]]));
      const { error, bcv, bcv_df, midpoint, shape } = row;
      const settings = { assay, error, bcv, bcv_df, dropout: shape !== undefined && { midpoint, shape } };
      const random = stream({ seed: 1, replicate: index }, file);
      const gene = new Float64Array(1);
      const values = new Float64Array(GENES).map(() => (addNoise(gene.fill(input), settings, random), gene[0]));

      const given = [error, bcv, bcv_df, midpoint, shape].filter((value) => value !== undefined);
      const label = `${file} (${given.join(", ")}) at ${input}`;
      const ours = summarise(values);
      compare.means(`${label}, mean`, ours, withError(row.mean, row.mean_se));
      const squares = values.map((value) => (value - ours.mean) ** 2);
      compare.means(`${label}, variance`, squares, withError(row.variance, row.variance_se));
      const zeros = { mean: row.frac_zero, sd: Math.sqrt(row.frac_zero * (1 - row.frac_zero)), n: GENES };
      compare.means(`${label}, zeros`, values.map((value) => +(value === 0)), zeros);
    });
  }
}
