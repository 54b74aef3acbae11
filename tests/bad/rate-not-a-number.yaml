mutants:
  A: { growth: fast }
stop: { time: 10 }

# Expected:
# rate-not-a-number.yaml:2:16: mutants.A.growth: expected a number, but found "fast"
#     2 |   A: { growth: fast }
#       |                ^^^^
#   hint: write divisions per cell and unit of time, 0 or more, as in growth: 0.3
