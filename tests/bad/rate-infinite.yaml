mutants:
  A: { growth: .inf }
stop: { time: 10 }

# Expected:
# rate-infinite.yaml:2:16: mutants.A.growth: this must be a finite number
#     2 |   A: { growth: .inf }
#       |                ^^^^
#   hint: write divisions per cell and unit of time, 0 or more, as in growth: 0.3
