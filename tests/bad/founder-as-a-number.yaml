mutants:
  A: { growth: 0.3 }
cells: 100
stop: { time: 10 }

# Expected:
# founder-as-a-number.yaml:3:8: cells[0]: expected keys with values, but found 100
#     3 | cells: 100
#       |        ^^^
#   hint: write cells to place, as in { species: A, at: [500, 500] }
