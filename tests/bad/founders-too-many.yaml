model: off-lattice
mutants:
  A: { cycle: 24 }
cells:
  - { species: A, count: 600000 }
  - { species: A, count: 600000 }
stop: { time: 10 }

# Expected:
# founders-too-many.yaml:4:1: cells: there are more than 1,000,000 founders
#     4 | cells:
#       | ^^^^^
#   hint: seed fewer cells
