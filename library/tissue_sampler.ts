import { express, type ExpressionResult } from "../assays/expression.ts";
import { NeutralMutations } from "../assays/mutations.ts";
import { CALL_WIDTH, DEPTH, EVENT, genomeOf, INDEX, READS, sequence, TRUE_FREQUENCY } from "../assays/sequencing.ts";
import { takeSample } from "../engine/protocol/interventions.ts";
import { extentOfRun } from "../engine/protocol/sampling.ts";
import { chooseTiles, findTiles } from "../engine/protocol/tiles.ts";
import { stream } from "../engine/random.ts";
import { checkExpression, checkGenome } from "../schema/checks/assays.ts";
import { checkSearch } from "../schema/checks/entries.ts";
import { refuse, RunError } from "../schema/problems.ts";
import { type FileReader, loadFiles, namedFiles } from "../schema/resolve.ts";
import * as sections from "../schema/sections.ts";
import type {
  Expression,
  ExpressionInput,
  Genome,
  GenomeInput,
  Position,
  Region,
  Sample,
  SampleInput,
  Search,
  Sequencing,
  SequencingInput,
} from "../schema/types.ts";
import * as v from "../schema/values.ts";
import { cellAt } from "./arguments.ts";
import { HistoryReader } from "./history_reader.ts";
import { backingOf, resultOf, shaped } from "./internal.ts";
import type { MutationEvent, SampleInfo, Variant } from "./records.ts";
import { sampleInfo, type SamplesForest, samplesForest } from "./samples_forest.ts";
import { observationsFor } from "./stored_frames.ts";

const sampleShape = sections.sample.omit({ when: true });
const variantsShape = v.z.strictObject({
  genome: sections.genome.optional(),
  sequencing: sections.sequencing.optional(),
});

/** The part of a `Simulation` that takes samples, and measures them as a laboratory would. */
export abstract class TissueSampler extends HistoryReader {
  /**
   * Takes a sample now, with the keys of an entry of `samples`; by default the whole tissue. As in rRACES, it
   * cuts the cells out unless `remove` is false. A copy of the tissue is kept for `getCells({ before })`.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 200 } });
   * simulation.sampleCells("core", { region: [[495, 495], [505, 505]], cells: 20 });
   * assert.equal(simulation.getCells().length, 180);
   * assert.equal(simulation.getCells({ before: "core" }).length, 200);
   * ```
   */
  sampleCells(name: string, how: Omit<SampleInput, "name" | "when"> = {}): this {
    const backing = backingOf(this);
    const sample = shaped<Sample>(sampleShape, { remove: true, ...how, name }, "sampleCells");
    backing.checkWith({ samples: [{ ...sample, when: 0 }] });
    const { cells } = backing.result;
    for (const biopsy of takeSample(backing.change(), sample, cells)) biopsy.tissue = cells;
    return this;
  }

  /**
   * The first tile of this size, from the outside of the tumour in, that holds at least so many cells of each mutant or
   * species. It is an error if there is none.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 500 } });
   * const region = simulation.searchSample({ A: 20 }, [5, 5]);
   * assert.ok(simulation.getCells({ region }).length >= 20);
   * ```
   */
  searchSample(min: Record<string, number>, size: number[]): Region {
    return this.#search("searchSample", { min, size, count: 1 })[0];
  }

  /**
   * A uniform choice of `count` such tiles, which never overlap. The choice has a seed of its own.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 500 } });
   * assert.equal(simulation.searchSamples({ A: 20 }, [5, 5], 3).length, 3);
   * ```
   */
  searchSamples(min: Record<string, number>, size: number[], count: number, seed = 0): Region[] {
    return this.#search("searchSamples", { min, size, count }, shaped(v.whole, seed, "searchSamples", "seed"));
  }

  #search(call: string, given: Search, seed?: number): Region[] {
    const backing = backingOf(this);
    const { run } = backing;
    const search = shaped<Search>(sections.search, given, call);
    backing.check((checker) => checkSearch(checker, search, [call]));
    const tiles = findTiles(backing.result.cells, run.population.census.names, search, extentOfRun(run));
    if (tiles.length < search.count) {
      throw new RunError(
        `${call} found ${tiles.length} of ${search.count} tiles`,
        "ask for fewer cells or larger tiles, or run for longer",
      );
    }
    const random = seed === undefined ? undefined : stream({ seed, replicate: 0 }, "search");
    return chooseTiles(tiles, search.count, random).map(({ region }) => region);
  }

  /**
   * The samples so far. `getCells({ sample })` lists the cells of one.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 50 } });
   * simulation.sampleCells("some", { cells: 5 });
   * assert.deepEqual(simulation.getSamplesInfo().map(({ cells, available }) => [cells, available]), [[5, 50]]);
   * ```
   */
  getSamplesInfo(): SampleInfo[] {
    return resultOf(this).biopsies.map(sampleInfo);
  }

  /**
   * The ancestry of all sampled cells.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 50 } });
   * const forest = simulation.sampleCells("all").getSamplesForest();
   * assert.equal(forest.getNodes().length, 99);
   * assert.equal(forest.getSubforestFor(["all"]).getCoalescentCells()[0].cellId, 1);
   * assert.deepEqual(forest.getSticks(), []);
   * assert.ok(forest.toNewick().endsWith(";\n"));
   * ```
   */
  getSamplesForest(): SamplesForest {
    const { run, biopsies } = resultOf(this);
    return samplesForest(run, biopsies);
  }

  /**
   * The neutral mutations of the cell at a position, oldest first, under the scenario's `genome`.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const genome = { founder_mutations: 7 };
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, genome, stop: { size: 9 } });
   * assert.deepEqual(simulation.getMutations([500, 500])[0], { mutationId: 1, count: 7 });
   * ```
   */
  getMutations(position: Position): MutationEvent[] {
    const { run } = backingOf(this);
    const events = new NeutralMutations(run, genomeOf(run.scenario)).carriedBy(
      cellAt(this, position, "getMutations").id[0],
    );
    return events.map(({ event, count }) => ({ mutationId: event, count }));
  }

  /**
   * Sequences the tumour and each sample. A `genome` or `sequencing` given here stands in for the scenario's.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 50 } });
   * assert.equal(simulation.getVariants({ sequencing: { depth: 1000 } })[0].trueFrequency, 0.5);
   * ```
   */
  getVariants(settings: { genome?: GenomeInput; sequencing?: SequencingInput } = {}): Variant[] {
    const backing = backingOf(this);
    const { scenario } = backing.run;
    const { genome = scenario.genome, sequencing = scenario.sequencing } = shaped<
      { genome?: Genome; sequencing?: Sequencing }
    >(variantsShape, settings, "getVariants");
    if (genome) backing.check((checker) => checkGenome(checker, genome, ["getVariants", "genome"]));
    if (
      scenario.model === "generations" &&
      genomeOf({ genome }).mutation_probability !== genomeOf(scenario).mutation_probability
    ) {
      refuse("in generations, mutation_probability steered the growth", "give the same value as the simulation has");
    }
    return sequence(backing.result, { genome, sequencing }).flatMap(({ sample, values }) =>
      Array.from({ length: values.length / CALL_WIDTH }, (_, row) => {
        const [mutationId, additionalMutId, trueFrequency, depth, reads] = [EVENT, INDEX, TRUE_FREQUENCY, DEPTH, READS]
          .map((column) => values[row * CALL_WIDTH + column]);
        return { sample, mutationId, additionalMutId, trueFrequency, depth, reads, frequency: reads / depth };
      })
    );
  }

  /**
   * Simulated gene expression, under the scenario's `expression` or under other settings. Off-lattice, other times can
   * be measured after the run, if `record.frames` stored them. `readFile` reads the reference and lists of genes.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ model: "off-lattice", mutants: { A: {} }, record: { frames: 6 }, stop: 24 });
   * const { columns, genes } = simulation.getExpression({
   *   every: 12,
   *   pathways: { mitosis: { genes: ["CDK1"], min: 2, max: 9, activity: (cell) => cell.phase === "M" } },
   * });
   * assert.deepEqual([genes, columns.map(({ name }) => name)], [["CDK1"], ["t0", "t12", "t24"]]);
   * ```
   */
  getExpression(settings?: ExpressionInput, readFile?: FileReader): ExpressionResult {
    const backing = backingOf(this);
    const { run } = backing;
    const expression = settings
      ? shaped<Expression>(sections.expression, settings, "expression")
      : run.scenario.expression;
    if (!expression) {
      refuse("the scenario has no expression", "add it to the scenario, or give its keys to getExpression");
    }
    const inputs = readFile ? {} : { ...run.scenario.inputs };
    backing.check((checker) => {
      loadFiles(namedFiles({ expression }), inputs, checker.findings, readFile);
      checkExpression(checker, expression, inputs, ["expression"]);
    });
    return express(run, expression, inputs, observationsFor(run, expression));
  }
}
