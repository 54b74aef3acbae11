import type { Verdict } from "../assays/expectations.ts";
import { Measurer } from "../assays/measures.ts";
import type { Intervention, RateUpdate } from "../engine/journal.ts";
import { runFiles } from "../output/run_files.ts";
import { judgeRun, namedMeasures, summariseRun } from "../output/summary.ts";
import { bytesOf } from "../output/writer.ts";
import { checkFormula } from "../schema/checks/formulas.ts";
import { parseFormula } from "../schema/formula.ts";
import { WILD_TYPE } from "../schema/species.ts";
import { copyOf, speciesNames } from "./arguments.ts";
import type { Formula } from "./formula.ts";
import { backingOf, resultOf } from "./internal.ts";
import type { Count, Firings, LineageEdge, Timed } from "./records.ts";
import { TissueReader } from "./tissue_reader.ts";

/** The part of a `Simulation` that tells what has happened, and what it amounts to. */
export abstract class HistoryReader extends TissueReader {
  #history(): (Count & Firings & Timed)[] {
    const { run } = backingOf(this);
    const names = speciesNames(run);
    const rows: (Count & Firings & Timed)[] = [];
    run.recorder.history.each(
      run.model.time,
      run.population.census,
      (time, species, cells, divisions, deaths, switches) =>
        rows.push({ time, ...names[species], cells, divisions, deaths, switches }),
    );
    return rows;
  }

  /**
   * Each species' living cells at every multiple of `record.every`, at the end of each call that ran, and now.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const history = simulate({ mutants: { A: { growth: 1 } }, stop: 2.5 }).getCountHistory();
   * assert.deepEqual(history.map((row) => row.time), [0, 1, 2, 2.5]);
   * ```
   */
  getCountHistory(): (Count & Timed)[] {
    return this.#history().map(({ time, species, mutant, epistate, cells }) => ({
      time,
      species,
      mutant,
      epistate,
      cells,
    }));
  }

  /**
   * Each species' events so far, at the times of `getCountHistory`.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const history = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 10 } }).getFiringHistory();
   * assert.deepEqual([history[0].divisions, history.at(-1)?.divisions], [0, 9]);
   * ```
   */
  getFiringHistory(): (Firings & Timed)[] {
    return this.#history().map(({ cells: _, ...firings }) => firings);
  }

  /**
   * Which species gave rise to which, in the order of the first time.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const graph = simulate({ mutants: { A: { growth: 1 } }, stop: 1 }).getLineageGraph();
   * assert.deepEqual(graph, [{ ancestor: "Wild-type", progeny: "A", firstOccurrence: 0 }]);
   * ```
   */
  getLineageGraph(): LineageEdge[] {
    const { lineage, names: { all } } = backingOf(this).run.population.census;
    return lineage.map(({ ancestor, progeny, time }) => ({
      ancestor: all[ancestor] ?? WILD_TYPE,
      progeny: all[progeny],
      firstOccurrence: time,
    }));
  }

  /**
   * Every base rate that a species was given, from the first.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 1 }).updateRates("A", { death: 0.1 });
   * assert.deepEqual(simulation.getRatesUpdateHistory().at(-1), { time: 0, species: "A", rate: "death", value: 0.1 });
   * ```
   */
  getRatesUpdateHistory(): RateUpdate[] {
    return copyOf(backingOf(this).run.journal.rates);
  }

  /**
   * What was placed, mutated, dosed and sampled: the rows of `events.csv`.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * assert.equal(simulate({ mutants: { A: { growth: 1 } }, stop: 1 }).getInterventions()[0].event, "placement");
   * ```
   */
  getInterventions(): Intervention[] {
    return copyOf(resultOf(this).interventions);
  }

  /**
   * What the user should know, such as that the tumour reached the edge. The library prints nothing itself.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const tissue = { width: 5, height: 5 };
   * const simulation = simulate({ tissue, mutants: { A: { growth: 1 } }, stop: { size: 20 } });
   * assert.match(simulation.getWarnings()[0], /reached the edge/);
   * ```
   */
  getWarnings(): string[] {
    return resultOf(this).allWarnings;
  }

  /**
   * A hash of the present state and the event counts.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const scenario = { mutants: { A: { growth: 1 } }, stop: 3 };
   * assert.equal(simulate(scenario).getDigest(), simulate(scenario).getDigest());
   * ```
   */
  getDigest(): string {
    return resultOf(this).digest;
  }

  /**
   * The value now of any formula that `measure` could hold. A condition gives 1 or 0, and a missing value NaN.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * assert.equal(simulate({ mutants: { A: { growth: 1 } }, stop: { size: 10 } }).evaluate("cells(A) / 4"), 2.5);
   * ```
   */
  evaluate(formula: string | Formula): number {
    const text = String(formula).normalize("NFC");
    backingOf(this).check((checker) => checkFormula(checker, text, ["evaluate"], "measure"));
    return new Measurer(resultOf(this)).value(parseFormula(text));
  }

  /**
   * The scenario's own measures, by name.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 10 }, measure: { half: "cells / 2" } });
   * assert.deepEqual(simulation.getMeasures(), { half: 5 });
   * ```
   */
  getMeasures(): Record<string, number> {
    return namedMeasures(new Measurer(resultOf(this)));
  }

  /**
   * How the scenario's expectations fare in this run. If it is one of several replicates, aggregates are left out.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 10 }, expect: ["cells > 20"] });
   * assert.deepEqual(simulation.getExpectations(), [{ formula: "cells > 20", holds: false, actual: "cells = 10" }]);
   * ```
   */
  getExpectations(): Verdict[] {
    return judgeRun(new Measurer(resultOf(this)));
  }

  /**
   * The tables of a result folder, with `summary.json`, the Newick and the VCF, by file name.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate } from "@clonefield/clonefield";
   * const files = simulate({ mutants: { A: { growth: 1 } }, stop: 1 }).getFiles();
   * assert.match(new TextDecoder().decode(files["cells.csv"]), /^cell_id,species,x,y,birth_time/);
   * ```
   */
  getFiles(): Record<string, Uint8Array> {
    const result = resultOf(this);
    return Object.fromEntries(
      [...runFiles(result, summariseRun(result))].map(([name, content]) => [name, bytesOf(content)]),
    );
  }
}
