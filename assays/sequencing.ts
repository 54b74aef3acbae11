import { grown } from "../engine/arrays.ts";
import type { CellTable } from "../engine/cells.ts";
import { type Random, stream } from "../engine/random.ts";
import { beta, poisson } from "../engine/samplers.ts";
import { WHOLE_TUMOUR } from "../schema/checks/entries.ts";
import { grouped, LIMITS } from "../schema/limits.ts";
import { RunError } from "../schema/problems.ts";
import * as sections from "../schema/sections.ts";
import type { Genome, Sequencing } from "../schema/types.ts";
import { NeutralMutations } from "./mutations.ts";
import type { Outcome } from "./outcome.ts";

/** The numbers of one call in `Calls.values`. */
export const EVENT = 0, INDEX = 1, TRUE_FREQUENCY = 2, DEPTH = 3, READS = 4, CALL_WIDTH = 5;

/** The detected mutations of one sample, by rising event and then index within the event. */
export interface Calls {
  sample: string;
  values: Float64Array;
}

const MOST_MUTATIONS = 2e9;

export function genomeOf({ genome }: { genome?: Genome }): Genome {
  return genome ?? sections.genome.parse({}) as Genome;
}

/**
 * Reads one mutation: its depth and its variant reads, or nothing if it is not detected. With a Poisson depth,
 * binomial reads are the same as two independent Poisson counts, variant and reference, so an undetected mutation
 * costs one draw.
 */
export function readMutation(
  random: Random,
  trueFrequency: number,
  settings: Sequencing,
): [number, number] | undefined {
  const { depth, purity, overdispersion, min_reads } = settings;
  let share = Math.min(1, purity * trueFrequency);
  if (overdispersion > 0 && share < 1) {
    const precision = 1 / overdispersion - 1;
    share = beta(random, share * precision, (1 - share) * precision);
  }
  const reads = poisson(random, depth * share);
  if (reads < min_reads) return undefined;
  const total = reads + poisson(random, depth * (1 - share));
  return total ? [total, reads] : undefined;
}

/** Sequences the whole tumour and then each sample. */
export function sequence(
  outcome: Outcome,
  given: { genome?: Genome; sequencing?: Sequencing } = outcome.run.scenario,
): Calls[] {
  const { run } = outcome;
  const mutations = new NeutralMutations(run, genomeOf(given));
  const settings = given.sequencing ?? sections.sequencing.parse({});
  let rows = 0;
  let mutationsRead = 0;
  const call = (sample: string, cells: CellTable): Calls => {
    const random = stream(run.seed, `sequencing ${sample}`);
    let values = new Float64Array(64 * CALL_WIDTH);
    let length = 0;
    mutations.eachCarried(cells, (event, node, frequency) => {
      const count = mutations.count(node);
      if ((mutationsRead += count) > MOST_MUTATIONS) throw tooMany(MOST_MUTATIONS, "mutations to read");
      for (let index = 0; index < count; index++) {
        const read = readMutation(random, frequency, settings);
        if (!read) continue;
        if (++rows > LIMITS.variantRows) throw tooMany(LIMITS.variantRows, "variant calls");
        if (length === values.length) values = grown(values, 2 * length);
        values[length + EVENT] = event;
        values[length + INDEX] = index;
        values[length + TRUE_FREQUENCY] = frequency;
        values[length + DEPTH] = read[0];
        values[length + READS] = read[1];
        length += CALL_WIDTH;
      }
    });
    return { sample, values: values.subarray(0, length) };
  };
  return [call(WHOLE_TUMOUR, outcome.cells), ...outcome.biopsies.map(({ name, cells }) => call(name, cells))];
}

function tooMany(limit: number, things: string): RunError {
  const hint = "lower genome.mutations_per_daughter, or raise sequencing.min_reads";
  return new RunError(`sequencing passes the limit of ${grouped(limit)} ${things}`, hint);
}
