description: How large does a tumour without selection grow, and what does sequencing it show?
# CancerSim's worked example. Every cell has the same rates, so the mutations in variants.csv are all neutral:
# a clonal peak at a frequency of 0.5, and a long tail of rare ones.
model: generations
mutants:
  tumour: { division: 1, death: 0.1 }
cells:
  - { species: tumour, count: 4 }   # a lone founder would die out in about one run in a hundred
genome: { founder_mutations: 150, mutations_per_daughter: 10 }
samples:
  - { name: core, around: [500, 500], fraction: 0.1 }
sequencing: { depth: 100 }
stop: { time: 20 }
expect:
  - cells > 400 and cells < 1200   # only cells with room divide, so far fewer than 2 to the power of 20
