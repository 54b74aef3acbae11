description: What does a biopsy show where two tumours have grown into each other?
# Each founder has its own 150 mutations. They are clonal in its own tumour, but look subclonal at the seam.
model: generations
tissue: { width: 100, height: 80 }
mutants:
  left: { division: 1 }
  right: { division: 1 }
cells:
  - { species: left, at: [42, 40] }
  - { species: right, at: [58, 40] }
genome: { founder_mutations: 150, mutations_per_daughter: 10 }
samples:
  - { name: left core, around: [42, 40], cells: 100 }
  - { name: seam, around: [50, 40], cells: 100 }
  - { name: right core, around: [58, 40], cells: 100 }
sequencing: { depth: 100 }
stop: { time: 24 }
expect:
  - cells(left) / cells > 0.4 and cells(left) / cells < 0.6
