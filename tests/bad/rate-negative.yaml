mutants:
  A: { growth: -0.3 }
stop: { time: 10 }

# Expected:
# rate-negative.yaml:2:16: mutants.A.growth: this cannot be negative, but is -0.3
#     2 |   A: { growth: -0.3 }
#       |                ^^^^
#   hint: write divisions per cell and unit of time, 0 or more, as in growth: 0.3
