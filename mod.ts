/**
 * clonefield simulates tumours: on a lattice, off-lattice, or in generations. `simulate` runs a scenario, and a
 * `Simulation` grows a tumour step by step. The module needs no permission, and runs in a browser too.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { simulate } from "@clonefield/clonefield";
 * const simulation = simulate(`
 *   mutants:
 *     A: { growth: 0.3 }
 *   stop: { size: 1000 }
 * `);
 * assert.equal(simulation.getCells().length, 1000);
 * ```
 *
 * @module
 */
export { type RestoreOptions, simulate, Simulation, type SimulationOptions } from "./library/simulation.ts";
export { parseScenario, type RunChoice, type ScenarioSource, settingsOf } from "./library/scenarios.ts";
export { Formula, variable } from "./library/formula.ts";
export { type Place, type Problem, RunError, ScenarioError } from "./schema/problems.ts";
export * from "./library/figures.ts";

export type { DishFrame } from "./library/frame.ts";
export type { HistoryReader } from "./library/history_reader.ts";
export type * from "./library/records.ts";
export type { SamplesForest } from "./library/samples_forest.ts";
export type { Rates, TissueEditor } from "./library/tissue_editor.ts";
export type { TissueReader } from "./library/tissue_reader.ts";
export type { TissueSampler } from "./library/tissue_sampler.ts";
export type { Verdict } from "./assays/expectations.ts";
export type { ExpressionColumn, ExpressionResult } from "./assays/expression.ts";
export type { CustomCell, CustomModel, CustomTissue } from "./engine/custom.ts";
export type { Intervention, RateUpdate } from "./engine/journal.ts";
export type { StopReason } from "./engine/run.ts";
export type * from "./schema/callbacks.ts";
export type { FileReader, Scenario } from "./schema/resolve.ts";
export type { ParseOptions } from "./schema/scenario.ts";
export type { Setting } from "./schema/sweep.ts";
export type * from "./schema/types.ts";
