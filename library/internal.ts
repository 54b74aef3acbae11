/** What lies behind a `Simulation`. It is kept apart so that none of it is public. */
import { Result } from "../assays/result.ts";
import { takeSample } from "../engine/protocol/interventions.ts";
import type { Run } from "../engine/run.ts";
import { Checker, extentOf } from "../schema/checks/checker.ts";
import { checkScenario, type Draft } from "../schema/checks/scenario.ts";
import { sampleNames } from "../schema/checks/entries.ts";
import { namedEntries } from "../schema/checks/protocol.ts";
import { customModelSchema, MODEL_SCHEMAS, type ModelSchema } from "../schema/models.ts";
import { type Finding, insist, type KeyPath, ScenarioError } from "../schema/problems.ts";
import { checkShape } from "../schema/shape.ts";
import type { z } from "../schema/values.ts";

/** An argument with its defaults, if it has the right shape. `path` names it in messages. */
export function shaped<T>(schema: z.ZodType, value: unknown, ...path: KeyPath): T {
  const checked = checkShape(schema, value, path);
  insist(checked.findings);
  return checked.value as T;
}

class Backing {
  readonly schema: ModelSchema;
  #result: Result | undefined;

  constructor(readonly run: Run) {
    const { scenario, options: { custom } } = run;
    this.schema = custom
      ? customModelSchema("custom", custom.rates)
      : MODEL_SCHEMAS.find(({ name }) => name === scenario.model)!;
  }

  /** The state of now. The samples of the end are there once the scenario's own stop is met. */
  get result(): Result {
    return this.#result ??= new Result(this.run, this.run.ended);
  }

  /** The run, for something that will change it. The samples of an end that was reached stay as they were. */
  change(): Run {
    for (const sample of this.run.ended ? this.run.protocol.finalSamples(true) : []) takeSample(this.run, sample);
    this.#result = undefined;
    return this.run;
  }

  /** Throws whatever `look` finds wrong with some arguments. */
  check(look: (checker: Checker) => void): void {
    const { scenario, journal, population: { census } } = this.run;
    const checker = new Checker({
      model: this.schema,
      species: census.names,
      rates: Object.values(scenario.mutants),
      entries: new Set([...namedEntries(scenario).map(({ name }) => name), ...journal.firsts.keys()]),
      extent: extentOf((scenario as Draft).tissue),
    });
    look(checker);
    insist(checker.findings);
  }

  /** Throws unless the scenario would be valid with these changes. `samples` are added to those that it has. */
  checkWith({ samples = [], ...changes }: Draft): void {
    const { scenario, journal } = this.run;
    const declared = new Set(scenario.samples.flatMap(sampleNames));
    const taken = journal.biopsies.filter(({ name }) => !declared.has(name)).map(({ name }) => ({
      name,
      when: 0,
      remove: false,
    }));
    const settled = { cells: [], stop: undefined, expression: undefined, measure: {}, expect: [] };
    const findings: Finding[] = [];
    const draft = {
      ...scenario as Draft,
      ...settled,
      ...changes,
      samples: [...scenario.samples, ...taken, ...samples],
    };
    checkScenario(this.schema, draft, {}, findings);
    insist(findings);
  }
}

const backings = new WeakMap<object, Backing>();

export function back<T extends object>(simulation: T, run: Run): T {
  backings.set(simulation, new Backing(run));
  return simulation;
}

export function backingOf(simulation: object): Backing {
  const backing = backings.get(simulation);
  if (backing) return backing;
  throw new ScenarioError([{ key: "", message: "this is not a Simulation", hint: "give what simulate(...) returns" }]);
}

export function resultOf(simulation: object): Result {
  return backingOf(simulation).result;
}
