mutants:
  A: { growth: 0.3 }
stop: { cells: 1000 }

# Expected:
# moment-cells-for-size.yaml:3:9: stop.cells: unknown key "cells"
#     3 | stop: { cells: 1000 }
#       |         ^^^^^
#   hint: did you mean "size"?
