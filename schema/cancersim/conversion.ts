/** CancerSim's parameters as a scenario that a person can read and go on editing. */
import { type CancerSimParameters, founderSites } from "./parameters.ts";

/** The name of the sample that `sampling_positions = None` asks for. */
export const RANDOM_SAMPLE = "random";

/** Each line names the parameters that it comes from. `faithful` keeps CancerSim's faults. */
export function convertParameters(parameters: CancerSimParameters, faithful: boolean): string {
  const p = parameters;
  const python = (truth: boolean): string => truth ? "True" : "False";
  const centres = p.sampling_positions?.map(([x, y]) => [`x${x}_y${y}`, `[${x}, ${y}]`]) ?? [[RANDOM_SAMPLE, "random"]];
  const [wait, chance] = [p.adv_mutation_wait_time, p.adv_mutant_mutation_probability];
  const lines: [code: string, comment?: string][] = [
    ["# Converted from a CancerSim parameter file. The comments name CancerSim's parameters."],
    ["model: generations"],
    faithful
      ? ["compatibility: cancersim", "keeps the five faults that change CancerSim's numbers"]
      : ["# compatibility: cancersim", "would keep the five faults that change CancerSim's numbers"],
    ["seed: 1"],
    [`tissue: { width: ${p.matrix_size}, height: ${p.matrix_size} }`, "matrix_size"],
    ["mutants:"],
    ["  ordinary:"],
    [`    division: ${p.division_probability}`, "division_probability"],
    [`    death: ${p.death_probability}`, "death_probability"],
    ["  advantageous:"],
    [`    division: ${p.adv_mutant_division_probability}`, "adv_mutant_division_probability"],
    [`    death: ${p.adv_mutant_death_probability}`, "adv_mutant_death_probability"],
    ["cells:", `tumour_multiplicity = "${p.tumour_multiplicity}"`],
    ...founderSites(p).map(([x, y]): [string] => [`  - { species: ordinary, at: [${x}, ${y}] }`]),
    ["mutations:"],
    ["  - from: ordinary"],
    ["    to: advantageous"],
    [`    when: ${wait}`, `adv_mutation_wait_time${wait < p.number_of_generations ? "" : ": not before the stop"}`],
    [`    probability: ${chance}`, "adv_mutant_mutation_probability"],
    ["genome:"],
    [`  founder_mutations: ${p.number_of_initial_mutations}`, "number_of_initial_mutations"],
    [`  mutation_probability: ${p.mutation_probability}`, "mutation_probability"],
    [`  mutations_per_daughter: ${p.number_of_mutations_per_division}`, "number_of_mutations_per_division"],
    [centres.length ? "samples:" : "samples: []", "sampling_positions, sampling_fraction"],
    ...centres.map((
      [name, at],
    ): [string] => [`  - { name: ${name}, around: ${at}, fraction: ${p.sampling_fraction} }`]),
    [`sequencing: { depth: ${p.read_depth} }`, "read_depth"],
    [`stop: { time: ${p.number_of_generations} }`, "number_of_generations"],
    ["# These two have no key: a run always writes its tables, and --no-report leaves out its figures."],
    [`#   plot_tumour_growth = ${python(p.plot_tumour_growth)}`],
    [`#   export_tumour = ${python(p.export_tumour)}`],
  ];
  return lines.map(([code, comment]) => comment ? `${code.padEnd(40)} # ${comment}\n` : `${code}\n`).join("");
}
