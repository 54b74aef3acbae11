import { own } from "../schema/data.ts";
import { quote, refuse } from "../schema/problems.ts";
import { spellingHint } from "../schema/spelling.ts";
import type { Command } from "./command.ts";
import { print } from "./terminal.ts";

const STARTERS: Record<string, string> = {
  lattice: `# A tumour on a lattice gains a resistant clone, and is then treated.
model: lattice
seed: 1                       # the same seed always gives the same result
tissue:
  width: 1000
  height: 1000
  growth: border              # border, surface or homogeneous
  death_activation: 50        # no cell of a species dies before it has 50 cells
mutants:                      # events per cell and unit of time
  sensitive: { growth: 0.3, death: 0.02 }
  resistant: { growth: 0.25, death: 0.02 }
cells:
  - { species: sensitive, at: [500, 500] }
mutations:
  - { from: sensitive, to: resistant, when: cells >= 1000, cell: border }
drugs:
  - { name: chemo, targets: [sensitive], start: cells >= 5000, set: { death: 0.8 } }
stop: { after: chemo, delay: 40 }   # or a time, a size or a formula
measure:                      # more columns of runs.csv
  resistant_share: cells(resistant) / cells
# replicates: 100             # remove the # to run it 100 times
`,
  "off-lattice": `# Two cell types grow in a dish, and a drug slows one. Time is in hours.
model: off-lattice
seed: 1                       # the same seed always gives the same result
tissue:
  density: 0.05               # the share of the dish that the founders cover
  boundary: true              # the dish has a wall
mutants:                      # a cycle length is a number or a distribution
  fast: { cycle: { distribution: exponential, mean: 4, offset: 16 } }
  slow: { cycle: 32 }
cells:
  - { count: 40, mix: { fast: 0.5, slow: 0.5 } }
drugs:
  - { name: cytostatic, targets: [fast], start: 24, scale: { cycle: 2 } }
stop: { time: 72 }            # or a size or a formula
measure:                      # more columns of runs.csv
  fast_share: cells(fast) / cells
# replicates: 100             # remove the # to run it 100 times
`,
  generations: `# A tumour on a grid gains a driver, and a biopsy is sequenced. Time counts generations.
model: generations
seed: 1                       # the same seed always gives the same result
tissue: { width: 200, height: 200 }
mutants:                      # chances in each generation
  founder: { division: 0.6, death: 0 }
  driver: { division: 1, death: 0 }
cells:
  - { species: founder, at: [100, 100] }
mutations:
  - { from: founder, to: driver, when: 8, cell: border }
genome:                       # neutral mutations
  founder_mutations: 50
  mutations_per_daughter: 5
samples:
  - { name: core, around: [100, 100], fraction: 0.2 }
sequencing: { depth: 100 }
stop: { time: 30 }            # or a size or a formula
# replicates: 100             # remove the # to run it 100 times
`,
};

export const command: Command = {
  operands: "[MODEL]",
  about: `Prints a commented scenario to start from, as in: clonefield init > first.yaml
MODEL is lattice (the default), off-lattice or generations.`,
  flags: {},
  run({ operands: [model = "lattice"] }) {
    const starter = own(STARTERS, model.toLowerCase().replace("_", "-"));
    print(starter ?? refuse(`no model is named ${quote(model)}`, spellingHint(model, Object.keys(STARTERS))));
    return 0;
  },
};
