mutants:
  A: { growth: 0.3 }
stop: cells >=

# Expected:
# formula-ends-early.yaml:3:14: stop: the formula ends too early
#     3 | stop: cells >=
#       |              ^
#   hint: finish it, as in cells >= 100
