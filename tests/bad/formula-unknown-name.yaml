mutants:
  A: { growth: 0.3 }
stop: cels > 100

# Expected:
# formula-unknown-name.yaml:3:7: stop: unknown name "cels"
#     3 | stop: cels > 100
#       |       ^^^^
#   hint: did you mean "cells"?
