mutants:
  A: { growth: 0.3 }
stop: cells(A) + 1

# Expected:
# formula-not-a-condition.yaml:3:7: stop: "cells(A) + 1" is a number, but a condition is needed here
#     3 | stop: cells(A) + 1
#       |       ^^^^^^^^^^^^
#   hint: compare it with something, as in cells(A) + 1 >= 100
