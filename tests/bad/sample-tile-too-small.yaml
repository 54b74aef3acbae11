mutants:
  A: { growth: 0.3 }
samples:
  - { name: core, search: { size: [5, 5], min: { A: 100 } } }
stop: { time: 10 }

# Expected:
# sample-tile-too-small.yaml:4:53: samples[0].search.min.A: a tile of 5 x 5 sites cannot hold 100 cells
#     4 |   - { name: core, search: { size: [5, 5], min: { A: 100 } } }
#       |                                                     ^^^
#   hint: ask for fewer cells, or for a larger size
