description: How different are the mutations found in different regions of one tumour?
# forest.nwk holds the true ancestry of the sampled cells, and variants.csv what sequencing finds in each biopsy.
tissue: { growth: border, death_activation: 50 }
mutants:
  A: { growth: 0.3, death: 0.02 }
  B: { growth: 0.45, death: 0.02 }
mutations:
  - { name: driver, from: A, to: B, when: { size: 500 }, cell: border }
samples:
  - { name: early, when: { size: 2000 }, around: random, cells: 50, remove: true }   # cut out as the tumour grows
  - { name: centre, around: [500, 500], cells: 100 }
  - { name: west, region: [[460, 495], [469, 504]] }
  - { name: east, region: [[531, 495], [540, 504]] }
genome: { founder_mutations: 50, mutations_per_daughter: { distribution: poisson, mean: 2 } }
sequencing: { depth: 200, purity: 0.8, min_reads: 3 }
stop: { size: 30000 }
expect:
  - happened(driver) and happened(early)
  - cells == 30000
