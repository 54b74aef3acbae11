/** One small scenario for each kind of tissue, each with every kind of entry. Pinned digests and fixtures rest on them. */
const PROTOCOL = `
drugs:
  - { name: pulse, start: 3, duration: 1, every: 4, doses: 3, scale: { death: 3 } }
  - { name: adaptive, targets: [A], start: cells >= 40, end: cells <= 25, repeat: true, set: { death: 0.6 } }
mutations:
  - { name: hit, from: A, to: B, when: cells >= 12, cell: border }
  - { from: A, to: B, per_division: 0.01 }
samples:
  - { name: early, when: { after: hit, delay: 2 }, cells: 3, remove: true }
  - { name: final, around: random, fraction: 0.3 }
genome: { mutations_per_daughter: { distribution: poisson, mean: 2 }, mutation_probability: 0.8 }
expression:
  every: 5
  cells: 4
  pathways: { p: { genes: [G1], min: 1, max: 9, activity: 0.5 * divided(2) + 0.5 * local_density(3) } }
record: { frames: 10 }
stop: { time: 20, size: 400 }
`;

const lattice = (tissue: string) =>
  `tissue: { ${tissue}, death_activation: 5 }
mutants:
  A: { growth: 0.5, death: 0.05 }
  B+: { growth: 0.3, death: 0.02, switch: 0.1 }
  B-: { growth: 0.1, switch: 0.1 }
cells: [{ species: A, count: 3 }]${PROTOCOL}`;

export const MODELS = {
  lattice: lattice("growth: border"),
  homogeneous: lattice("growth: homogeneous, width: 20, height: 20"),
  "surface-3d": lattice("growth: surface, depth: 100"),
  "off-lattice": `model: off-lattice
tissue: { density: 0.05, n_g: 6 }
mutants:
  A: { cycle: { distribution: gamma, mean: 8, sd: 1 }, death: 0.01 }
  B: { cycle: [6, 9], size: 1.5 }
cells: [{ species: A, count: 10 }]${PROTOCOL}`,
  generations: `model: generations
mutants:
  A: { division: 0.6, death: 0.05 }
  B: { division: 0.5, death: 0.02 }
cells: [{ species: A, count: 3 }]${PROTOCOL}`,
};
