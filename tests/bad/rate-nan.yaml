mutants:
  A: { growth: .nan }
stop: { time: 10 }

# Expected:
# rate-nan.yaml:2:16: mutants.A.growth: expected a number, but found ".nan"
#     2 |   A: { growth: .nan }
#       |                ^^^^
#   hint: write divisions per cell and unit of time, 0 or more, as in growth: 0.3
