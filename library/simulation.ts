import type { CustomModel } from "../engine/custom.ts";
import { Run, type StopReason } from "../engine/run.ts";
import { writeSnapshot } from "../output/snapshot.ts";
import { restoreRun, startRun } from "../output/start.ts";
import { bytesOf } from "../output/writer.ts";
import { checkGenome } from "../schema/checks/assays.ts";
import { momentEntries } from "../schema/checks/moments.ts";
import { isMapping } from "../schema/data.ts";
import { customModelSchema, MODEL_SCHEMAS, scenarioSchema } from "../schema/models.ts";
import { quote, refuse } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { spellingHint } from "../schema/spelling.ts";
import type {
  GenerationsTissueInput,
  GenomeInput,
  LatticeTissueInput,
  LimitsInput,
  Moment,
  OffLatticeTissueInput,
  RecordingInput,
  SequencingInput,
} from "../schema/types.ts";
import * as v from "../schema/values.ts";
import { Formula } from "./formula.ts";
import { back, backingOf, shaped } from "./internal.ts";
import { oneRunOf, type RunChoice, type ScenarioSource } from "./scenarios.ts";
import { TissueEditor } from "./tissue_editor.ts";

/** An empty tissue. Each key is that of a scenario. */
export interface SimulationOptions {
  /** Its name. */
  name?: string;
  /** A built-in model, by default the lattice, or one of your own. */
  model?: "lattice" | "off-lattice" | "generations" | CustomModel;
  /** By default 1. */
  seed?: number;
  /** Which of the seed's independent runs this is; by default 0. */
  replicate?: number;
  /** Keeps the faults of the original program. */
  compatibility?: "cancersim" | "cancerinsilico";
  /** The model's own keys. */
  tissue?: LatticeTissueInput | OffLatticeTissueInput | GenerationsTissueInput;
  /** The intervals of the history and of frames. */
  record?: RecordingInput;
  /** Where a stop that is never met gives up. */
  limits?: LimitsInput;
  /** The neutral mutations. */
  genome?: GenomeInput;
  /** How variants are read. */
  sequencing?: SequencingInput;
}

/** What a snapshot cannot hold, and so must be given again. */
export interface RestoreOptions {
  /** Each function that the simulation was given, by its key path, such as `drugs[0].set.cycle`. */
  functions?: Record<string, unknown>;
  /** The custom model, if it had one. */
  model?: CustomModel;
}

const OPTIONS = {
  name: true,
  model: true,
  seed: true,
  replicate: true,
  tissue: true,
  record: true,
  limits: true,
  genome: true,
  sequencing: true,
} as const;

const customShape = v.z.strictObject({
  rates: v.z.record(v.z.string(), v.amount),
  stepsPerUnit: v.count.optional(),
  step: v.callback("step").describe("A function that takes one step."),
});

function emptyRun({ model = "lattice", ...options }: SimulationOptions): Run {
  const custom = typeof model === "object"
    ? (shaped(customShape, { rates: model.rates, stepsPerUnit: model.stepsPerUnit, step: model.step }, "model"), model)
    : undefined;
  const schema = custom
    ? customModelSchema("custom", custom.rates)
    : MODEL_SCHEMAS.find(({ name }) => name === model) ??
      refuse(
        `no model is named ${quote(String(model))}`,
        spellingHint(String(model), MODEL_SCHEMAS.map(({ name }) => name)),
      );
  const whole = scenarioSchema(schema);
  const given = shaped<object>(
    whole.pick({ ...OPTIONS, ...schema.compatibility && { compatibility: true } } as typeof OPTIONS),
    { ...options, model: schema.name },
  );
  // An empty moment is never met.
  return new Run({ ...shaped<Scenario>(whole, { ...given, mutants: {}, stop: 0 }), stop: {} }, { custom });
}

/**
 * A tumour that you grow step by step. A mistake in a call throws a `ScenarioError` and changes nothing; a run that
 * cannot go on throws a `RunError`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Simulation } from "@clonefield/clonefield";
 * const simulation = new Simulation({ seed: 13, tissue: { width: 200, height: 200 } });
 * simulation.addMutant("A", { growth: 0.3 }).placeCell("A", [100, 100]).runUpToSize("A", 1000);
 * simulation.updateRates("A", { death: 0.9 }).runUntil("cells <= 500");
 * assert.equal(simulation.getCounts()[0].cells, 500);
 * ```
 */
export class Simulation extends TissueEditor {
  /** An empty tissue, without mutants. */
  constructor(options: SimulationOptions = {}) {
    super();
    const run = emptyRun(options);
    const { genome, record } = run.scenario;
    backingOf(back(this, run)).check((checker) => {
      if (genome) checkGenome(checker, genome, ["genome"]);
      for (const key of ["every", "frames"] as const) checker.time(record[key], ["record", key]);
      if (record.checkpoint) checker.unwanted(["record", "checkpoint"], "the library writes no files", "call save()");
    });
  }

  /**
   * A scenario at its start, with its founders placed and its protocol waiting.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = Simulation.from("{ mutants: { A: { growth: 1 } }, stop: 3 }");
   * simulation.runUpToTime(1);
   * assert.equal(simulation.run(), "time");
   * assert.equal(simulation.getClock(), 3);
   * ```
   */
  static from(scenario: ScenarioSource, choice: RunChoice = {}): Simulation {
    return back(new Simulation(), startRun(oneRunOf(scenario, choice)));
  }

  /**
   * A simulation from `save`, or from a result folder's `snapshot.bin`. It goes on exactly as the saved one would.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { simulate, Simulation } from "@clonefield/clonefield";
   * const saved = simulate({ mutants: { A: { growth: 1 } }, stop: 3 });
   * const copy = Simulation.restore(saved.save());
   * for (const simulation of [saved, copy]) simulation.runUpToTime(5);
   * assert.equal(copy.getDigest(), saved.getDigest());
   * ```
   */
  static restore(snapshot: Uint8Array, { functions, model }: RestoreOptions = {}): Simulation {
    if (!(snapshot instanceof Uint8Array)) {
      refuse("restore takes the bytes of a snapshot", "read the file first, as with Deno.readFile");
    }
    return back(new Simulation(), restoreRun(snapshot, "the snapshot", { functions, custom: model }));
  }

  /** Everything needed to go on, as the bytes of a snapshot file. See `restore`. */
  save(): Uint8Array {
    return bytesOf((out) => writeSnapshot(out, backingOf(this).run.save()));
  }

  /**
   * Runs to the scenario's own stop, takes the samples of the end, and says why it ended.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * assert.equal(Simulation.from({ mutants: { A: { growth: 1 } }, stop: { size: 10 } }).run(), "size");
   * ```
   */
  run(): StopReason {
    const { run } = backingOf(this);
    const { stop } = run.scenario;
    if (isMapping(stop) && !Object.keys(stop).length) {
      refuse("this simulation has no scenario, and so no stop", "call runUpToTime or runUntil");
    }
    const { time = Infinity } = momentEntries(stop);
    if (run.model.align(time) < run.model.time) {
      refuse(`the scenario's stop at time ${time} is past`, "call runUpToTime or runUntil");
    }
    return this.#runTo();
  }

  /**
   * Runs until a moment, which may be a formula, and says why it ended. A moment that already holds runs nothing.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation, variable } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 1 }).placeCell("A", [500, 500]);
   * simulation.runUntil("cells >= 10");
   * simulation.runUntil(variable("divisions", "A").times(2).ge(40));
   * assert.equal(simulation.getCounts()[0].cells, 21);
   * ```
   */
  runUntil(moment: Moment | Formula): StopReason {
    const backing = backingOf(this);
    const stop = shaped<Moment>(v.moment, moment instanceof Formula ? String(moment) : moment, "stop");
    backing.checkWith({ stop });
    return this.#runTo(stop);
  }

  #runTo(stop?: Moment): StopReason {
    const run = backingOf(this).change();
    run.aimAt(stop);
    const reason = run.advance()!;
    run.recorder.history.add(run.model.time, run.population.census);
    return reason;
  }

  /**
   * Runs until the clock shows this time, counted from the start. No later event is applied.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 0.01 }).placeCell("A", [500, 500]);
   * assert.equal(simulation.runUpToTime(1), "time");
   * assert.equal(simulation.getClock(), 1);
   * ```
   */
  runUpToTime(time: number): StopReason {
    return this.runUntil({ time });
  }

  /**
   * Runs until a mutant or species has at least so many cells.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 1 }).placeCell("A", [500, 500]);
   * simulation.runUpToSize("A", 100);
   * assert.equal(simulation.getCounts()[0].cells, 100);
   * ```
   */
  runUpToSize(species: string, cells: number): StopReason {
    if (cells === undefined) {
      refuse("runUpToSize takes a name and a number", "for all cells, write runUntil({ size: 1000 })");
    }
    return this.runUntil({ size: { [species]: cells } });
  }

  /**
   * Runs until a mutant or species has had at least so many events of a kind, counted from the start.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 1 }).placeCell("A", [500, 500]);
   * simulation.runUpToEvent("divisions", "A", 30);
   * assert.equal(simulation.getFirings()[0].divisions, 30);
   * ```
   */
  runUpToEvent(event: "divisions" | "deaths" | "switches", species: string, count: number): StopReason {
    return this.runUntil({ events: { [species]: { [event]: count } } });
  }

  /**
   * Sets the interval of the histories from now on. With 0, only the end of each call that runs is recorded.
   *
   * @example
   * ```ts
   * import assert from "node:assert/strict";
   * import { Simulation } from "@clonefield/clonefield";
   * const simulation = new Simulation().addMutant("A", { growth: 1 }).placeCell("A", [500, 500]);
   * simulation.setHistoryDelta(0.5).runUpToTime(1);
   * assert.deepEqual(simulation.getCountHistory().map(({ time }) => time), [0, 0.5, 1]);
   * ```
   */
  setHistoryDelta(every: number): this {
    const backing = backingOf(this);
    const interval = shaped<number>(v.amount, every, "setHistoryDelta");
    backing.check((checker) => checker.time(interval, ["setHistoryDelta"]));
    const { scenario, recorder } = backing.change();
    scenario.record.every = interval || Number.MAX_SAFE_INTEGER;
    recorder.reschedule(recorder.save().frameInterval);
    return this;
  }
}

/**
 * Runs one replicate of a scenario to its stop. The simulation that it returns can be read, drawn, or run further.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A: { growth: 0.3 } }, stop: { size: 1000 } }", { replicate: 2 });
 * assert.equal(simulation.getCounts()[0].cells, 1000);
 * ```
 */
export function simulate(scenario: ScenarioSource, choice: RunChoice = {}): Simulation {
  const simulation = Simulation.from(scenario, choice);
  simulation.run();
  return simulation;
}
