/** Valid inputs that between them use every key, for tests to vary. */

export const LATTICE = `name: rechute précoce
description: Does it relapse?
seed: 13
tissue: { width: 40, height: 40, growth: border, death_activation: 5 }
mutants:
  A: { growth: 0.9, death: 0.02 }
  é+: { growth: 0.7, death: 0.02, switch: 0.04 }
  é-: { growth: 0.5, death: 0.01, switch: 0.02 }
cells:
  - { species: A, at: [20, 20] }
  - { count: 4, mix: { A: 0.5, é-: 0.5 }, when: 1 }
mutations:
  - { name: resistance, from: A, to: é, when: cells(A) >= 10, cell: border, region: [[0, 0], [39, 39]] }
  - { from: é+, to: A, per_division: 0.01 }
drugs:
  - { name: chemo, targets: [A], start: { size: 30 }, end: cells <= 10, repeat: true, set: { death: 0.5 } }
  - { name: pulse, start: { after: resistance, delay: 1 }, every: 2, duration: 1, doses: 2, scale: { growth: 0.5 } }
samples:
  - { name: tile, when: 4, search: { size: [3, 3], min: { A: 2 }, count: 2 }, remove: true }
  - { name: core, region: [[15, 15], [25, 25]], cells: 20 }
stop: { time: 8, events: { A: { deaths: 300 } }, formula: cells(é) >= 500 }
limits: { events: 100000, cells: 2000 }
record: { every: 1, frames: 4, checkpoint: 4 }
genome: { founder_mutations: 3, mutation_probability: 0.5, mutations_per_daughter: { distribution: poisson, mean: 2 } }
sequencing: { depth: 50, purity: 0.9, overdispersion: 0.01, min_reads: 2 }
measure:
  share: cells(é) / cells + 0 * shannon * gyration_radius * border_cells
expect:
  - share >= 0 or not happened(chemo)
  - mean(cells) > 0
`;

export const OFF_LATTICE = `model: off-lattice
compatibility: cancerinsilico
tissue: { density: 0.1, boundary: true, synchronised: true, inherit_cycle: false, n_g: 4, epsilon: 10, delta: 0.2 }
mutants:
  B: { cycle: { distribution: exponential, mean: 4, offset: 6 }, size: 2, death: 0.01 }
  C: { cycle: [8, 12], min_cycle: 6 }
cells:
  - { count: 4, mix: { B: 0.5, C: 0.5 } }
mutations:
  - { from: B, to: C, when: 2 }
drugs:
  - { name: cytostatic, start: 2, duration: 3, scale: { cycle: 2 } }
samples:
  - { name: near, around: [0, 0], cells: 3 }
stop: { time: 8, formula: density > 0.9 }
expression:
  assay: single-cell
  every: 4
  cells: 3
  seed: 2
  bcv: 0.3
  bcv_df: 30
  dropout: { midpoint: 0, shape: -1 }
  dummy_genes: { count: 2, values: { distribution: uniform, min: 0, max: 3 } }
  combine: mean
  pathways:
    mitosis: { genes: [CDK1, CCNB1], activity: divided(2) or in_mitosis, min: 1, max: [5, 9] }
    contact: { genes: [CDK1], activity: local_density(3.3), min: 0, max: 4 }
measure: { dividing: mitotic_fraction }
`;

export const GENERATIONS = `model: generations
tissue: { width: 30, height: 30 }
mutants:
  founder: { division: 0.8, death: 0.05 }
  driver: { division: 1, death: 0.05 }
cells:
  - { species: founder, at: [15, 15] }
  - { species: founder, at: [5, 5] }
mutations:
  - { from: founder, to: driver, when: 3, probability: 1 }
genome: { founder_mutations: 15, mutations_per_daughter: 2 }
samples:
  - { name: core, around: random, fraction: 0.2 }
expression:
  error: 0.2
  every: 4
  pathways:
    driven: { genes: [MYC], activity: is(driver), transform: { slope: 5, midpoint: 0.1 }, min: 0, max: 1 }
stop: 8
replicates: 2
sweep:
  mutants.driver.death: [0, 0.1]
`;

export const SCENARIOS = [LATTICE, OFF_LATTICE, GENERATIONS];

export const PARAMS = `"""A small tumour for Zoë's thesis."""
matrix_size = 60  # sites
number_of_generations = 12
division_probability = 0.9
adv_mutant_division_probability = 1
death_probability = 5e-2
adv_mutant_death_probability = .02
mutation_probability = 0.75
adv_mutant_mutation_probability = 0.95
number_of_mutations_per_division = 3
adv_mutation_wait_time = 4
number_of_initial_mutations = 20
tumour_multiplicity = 'double'
read_depth = 1000
sampling_fraction = 0.25
sampling_positions = [
    (27, 30),  # the first founder
    [39,31],
]
plot_tumour_growth = False
export_tumour = True
`;
