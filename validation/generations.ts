/** The generations model against CancerSim, and with its faults corrected against the plain version and theory. */
import { countCarriers, NeutralMutations } from "../assays/mutations.ts";
import { Result } from "../assays/result.ts";
import { CALL_WIDTH, DEPTH, READS } from "../assays/sequencing.ts";
import type { CellTable } from "../engine/cells.ts";
import type { Generations } from "../engine/generations/generations.ts";
import { stream } from "../engine/random.ts";
import type { Run } from "../engine/run.ts";
import { PlainGenerations } from "../tests/grid/plain_generations.ts";
import type { Comparisons } from "./comparison.ts";
import { readReference } from "./reference.ts";
import { columnsOf, compareColumns, type Figures, finished, gyration, pointsOf, replicates } from "./replicates.ts";

/** CancerSim's template. A pair holds the ordinary cells' value and then the advantageous cells'. */
const TEMPLATE = {
  side: 1000,
  generations: 20,
  division: [1, 1],
  death: [0.1, 0],
  mutation: [1, 1],
  wait: 10,
  perDivision: 10,
  initial: 150,
  founders: [[500, 500]],
  fraction: 0.1,
  centres: [[500, 500], [490, 490]] as (number[] | "random")[],
};

const CASES: Record<string, Partial<typeof TEMPLATE>> = {
  default: {},
  neutral: { death: [0, 0] },
  quickstart: {
    side: 20,
    generations: 10,
    division: [0.5, 0.8],
    death: [0.1, 0.4],
    mutation: [0.2, 0.8],
    wait: 3,
    initial: 2,
    founders: [[10, 10]],
    centres: ["random"],
  },
  selection: {
    side: 100,
    generations: 50,
    division: [0.6, 1],
    death: [0.3, 0.05],
    mutation: [0.5, 1],
    wait: 30,
    initial: 2,
    founders: [[50, 50]],
    fraction: 0.9,
    centres: ["random"],
  },
  "selection-no-death": {
    side: 200,
    generations: 30,
    division: [0.3, 1],
    death: [0, 0],
    mutation: [0.3, 1],
    wait: 8,
    initial: 20,
    founders: [[100, 100]],
    fraction: 0.2,
    centres: [[100, 100]],
  },
  death: {
    side: 200,
    generations: 25,
    division: [0.8, 0.8],
    death: [0.3, 0.3],
    mutation: [1, 0],
    perDivision: 5,
    initial: 50,
    founders: [[100, 100]],
    fraction: 0.2,
    centres: [[100, 100]],
  },
  double: {
    side: 80,
    generations: 16,
    death: [0, 0],
    mutation: [1, 0],
    founders: [[36, 40], [52, 40]],
    centres: [[36, 40], [52, 40]],
  },
};

/** The upper ends of the bins of frequency. */
const BINS = Object.entries({ "0_1": 0.01, "1_5": 0.05, "5_10": 0.1, "10_20": 0.2, "20_40": 0.4, "40_up": Infinity });

function scenarioOf(name: string): object {
  const { side, generations, division, death, mutation, wait, perDivision, initial, founders, fraction, centres } = {
    ...TEMPLATE,
    ...CASES[name],
  };
  return {
    model: "generations",
    tissue: { width: side, height: side },
    mutants: { A: { division: division[0], death: death[0] }, B: { division: division[1], death: death[1] } },
    cells: founders.map((at) => ({ species: "A", at })),
    mutations: mutation[1] ? [{ from: "A", to: "B", when: wait, probability: mutation[1] }] : [],
    genome: { founder_mutations: initial, mutations_per_daughter: perDivision, mutation_probability: mutation[0] },
    samples: centres.map((around, i) => ({ name: `s${i + 1}`, around, fraction })),
    stop: generations,
  };
}

/** The mutations of some cells by their true and by their sequenced frequency. */
function spectrum(run: Run, prefix: string, cells: CellTable, calls: Float64Array): Figures {
  const figures: Figures = { [`${prefix}cells`]: cells.id.length, [`${prefix}events_alive`]: 0 };
  const tally = (kind: string): (frequency: number, count: number) => void => {
    const names = [...BINS.map(([bin]) => bin), "total"].map((bin) => `${prefix}${kind}_${bin}`);
    for (const name of names) figures[name] = 0;
    return (frequency, count) => {
      figures[names[BINS.findIndex(([, end]) => frequency <= end)]] += count;
      figures[names[BINS.length]] += count;
    };
  };
  const [truth, sequenced] = [tally("true"), tally("seq")];
  const mutations = new NeutralMutations(run, run.scenario.genome!);
  countCarriers(run.population.genealogy, cells.id).forEach((carriers, node) => {
    if (!carriers || !mutations.event(node)) return;
    figures[`${prefix}events_alive`]++;
    truth(carriers / (2 * cells.id.length), mutations.count(node));
  });
  for (let i = 0; i < calls.length; i += CALL_WIDTH) sequenced(calls[i + READS] / calls[i + DEPTH], 1);
  return figures;
}

function asCancerSim(run: Run, generations: number[]): Figures {
  const { census, genealogy } = run.population;
  const figures: Figures = {};
  for (const time of generations) {
    run.advance({ time });
    figures[`cells_g${time}`] = census.total.cells;
  }
  run.advance();
  const { cells, biopsies, calls } = new Result(run);
  const samples = cells.id.length > 1 ? biopsies : [];
  return Object.assign(
    figures,
    {
      cells_founder1: countCarriers(genealogy, cells.id)[0],
      deaths: census.total.deaths,
      adv_arose: +(census.arrivals[1] > 0),
      adv_cells: census.cells[1],
      events_created: (run.model as Generations).events,
    },
    spectrum(run, "", cells, calls![0].values),
    ...samples.map((sample, i) => spectrum(run, `${sample.name}_`, sample.cells, calls![i + 1].values)),
  );
}

function compareWithCancerSim(compare: Comparisons, name: string, faithful: boolean): void {
  const reference = readReference(`generations/${name}`);
  const generations = Object.keys(reference).flatMap((column) => column.match(/(?<=^cells_g)\d+/) ?? []).map(Number);
  const scenario = { ...scenarioOf(name), ...faithful && { compatibility: "cancersim" } };
  if (!faithful) delete reference.adv_cells;
  const ours = replicates(scenario, 600, (run) => asCancerSim(run, generations));
  compareColumns(compare, `CancerSim ${name}${faithful ? "" : ", corrected"}`, ours, reference);
}

/** A driver arises in a tumour that grows into the tissue's edge. */
function compareWithPlain(compare: Comparisons): void {
  const mutants = { A: { division: 0.6, death: 0.15 }, B: { division: 0.9, death: 0.05 } };
  const driver = { from: "A", to: "B", when: 6, probability: 0.5 };
  const [at, stop, mutation_probability] = [[5, 12], 22, 0.7];
  const scenario = {
    model: "generations",
    tissue: { width: 30, height: 24 },
    mutants,
    cells: [{ species: "A", at }],
    mutations: [driver],
    genome: { mutation_probability },
    stop,
  };
  const ours = finished(scenario, 4000, ({ model, population: { census } }) => ({
    ...census.total,
    drivers: census.cells[1],
    events: (model as Generations).events,
    radius_gyration: gyration(pointsOf(model.cells())),
  }));
  const random = stream({ seed: 1, replicate: 0 }, "plain");
  const theirs = Array.from({ length: 1000 }, () => {
    const plain = new PlainGenerations([30, 24], { mutants, driver, mutation_probability });
    plain.add("A", at);
    while (plain.time < stop) plain.step(() => random.uniform());
    return {
      cells: plain.cells.length,
      divisions: plain.divisions,
      deaths: plain.deaths,
      drivers: plain.count("B"),
      events: 1 + 2 * plain.mutatingDivisions,
      radius_gyration: gyration(plain.cells.map((cell) => cell.at)),
    };
  });
  compareColumns(compare, "plain", ours, columnsOf(theirs));
}

/** For three generations no cell can be enclosed, so the size is a Galton-Watson process. */
function compareWithTheory(compare: Comparisons): void {
  const scenario = { model: "generations", mutants: { A: { division: 0.7, death: 0.2 } }, stop: 3 };
  const sizes = finished(scenario, 10_000, (run) => run.population.census.total.cells);
  const generating = (s: number): number => 0.3 * (0.2 + 0.8 * s) + 0.7 * (0.2 + 0.8 * s) ** 2;
  compare.expectation("Galton-Watson size", sizes, (1.7 * 0.8) ** 3);
  compare.expectation("Galton-Watson extinction", sizes.map((size) => +!size), generating(generating(generating(0))));
}

export default function (compare: Comparisons): void {
  for (const name of Object.keys(CASES)) compareWithCancerSim(compare, name, true);
  // Without death or selection the faults change nothing but the size of the advantageous clone.
  compareWithCancerSim(compare, "neutral", false);
  compareWithPlain(compare);
  compareWithTheory(compare);
}
