model: off-lattice
mutants:
  A: { cycle: 24 }
cells:
  - { species: A, at: [1e9, 0] }
stop: { time: 10 }

# Expected:
# founder-too-far.yaml:5:23: cells[0].at: this is too far from the centre
#     5 |   - { species: A, at: [1e9, 0] }
#       |                       ^^^^^^^^
#   hint: keep each number within 10,000,000 of 0
