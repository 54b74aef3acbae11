mutants:
  A: { growth: 0.3/day }
stop: { time: 10 }

# Expected:
# rate-with-unit.yaml:2:16: mutants.A.growth: expected a number, but found "0.3/day"
#     2 |   A: { growth: 0.3/day }
#       |                ^^^^^^^
#   hint: write divisions per cell and unit of time, 0 or more, as in growth: 0.3
