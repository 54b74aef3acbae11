mutants:
  A: { death: 0.1 }
stop: { time: 10 }

# Expected:
# rate-missing.yaml:2:3: mutants.A.growth: "growth" is missing
#     2 |   A: { death: 0.1 }
#       |   ^
#   hint: write divisions per cell and unit of time, 0 or more, as in growth: 0.3
