/** From CancerSim's parameters to a run that is ready to advance: a new one, or one that goes on from a saved tumour. */
import type { Outcome } from "../assays/outcome.ts";
import { branch } from "../engine/branch.ts";
import type { Run, RunState } from "../engine/run.ts";
import { convertParameters, RANDOM_SAMPLE } from "../schema/cancersim/conversion.ts";
import type { CancerSimParameters } from "../schema/cancersim/parameters.ts";
import { ScenarioError } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { loadScenario } from "../schema/scenario.ts";
import { startRun } from "./start.ts";

export interface CancerSimOptions {
  seed?: number;
  faithful: boolean;
}

/** What a change that `branch` refuses is called in a parameter file, by the start of its key. */
const PARAMETER_OF_KEY = [
  ["tissue", "matrix_size"],
  ["cells", "matrix_size or tumour_multiplicity"],
  ["mutations", "adv_mutation_wait_time or adv_mutant_mutation_probability"],
  ["compatibility", "--faithful"],
];

function scenarioOf(parameters: CancerSimParameters, { seed = 1, faithful }: CancerSimOptions): Scenario {
  return { ...loadScenario(convertParameters(parameters, faithful), {}, []), seed };
}

/** CancerSim lists every event that ever took place, so lineages that die out are kept. */
function unpruned(run: Run): Run {
  run.population.genealogy.prunes = false;
  return run;
}

export function startCancerSim(parameters: CancerSimParameters, options: CancerSimOptions): Run {
  return unpruned(startRun(scenarioOf(parameters, options), { countsOnly: true }));
}

/** Grows `number_of_generations` further. The seed, the faults and a centre that was drawn at random carry on. */
export function continueCancerSim(saved: Run, parameters: CancerSimParameters, options: CancerSimOptions): Run {
  const { scenario: old, model } = saved;
  const next = scenarioOf({ ...parameters, number_of_generations: model.time + parameters.number_of_generations }, {
    seed: options.seed ?? old.seed,
    faithful: options.faithful || "compatibility" in old,
  });
  const drawn = old.samples.find(({ name }) => name === RANDOM_SAMPLE);
  next.samples = next.samples.map((sample) =>
    sample.name === drawn?.name ? { ...sample, around: drawn.around } : sample
  );
  try {
    return unpruned(branch(saved.save(), next, { countsOnly: true }));
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const [{ key }] = error.problems;
    throw new ScenarioError([{
      key: PARAMETER_OF_KEY.find(([start]) => key.startsWith(start))?.[1] ?? key,
      message: `this differs from the saved run, and would change its first ${model.time} generations`,
      hint: "give it the value that it had then, or start a new run",
    }]);
  }
}

/** The state to go on from, with each sample's centre fixed where it was. */
export function stateToDump({ run, biopsies }: Outcome): RunState {
  const state = run.save();
  const samples = state.scenario.samples.map((sample, i) => ({
    ...sample,
    around: biopsies[i].centre ?? sample.around,
  }));
  return { ...state, scenario: { ...state.scenario, samples } };
}
