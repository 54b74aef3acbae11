model: off-lattice
mutants:
  A: { cycle: 24 }
tissue: { radius: 10 }
cells:
  - { species: A, at: [20, 0] }
stop: { time: 10 }

# Expected:
# founder-outside-dish.yaml:6:23: cells[0].at: [20, 0] is outside the dish
#     6 |   - { species: A, at: [20, 0] }
#       |                       ^^^^^^^
#   hint: keep a cell's whole body within 10 of [0, 0], the centre
