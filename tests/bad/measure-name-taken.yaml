mutants:
  A: { growth: 0.3 }
measure:
  cells: cells(A)
stop: { time: 10 }

# Expected:
# measure-name-taken.yaml:4:3: measure.cells: "cells" already has a meaning
#     4 |   cells: cells(A)
#       |   ^^^^^
#   hint: choose another name, such as final_cells
