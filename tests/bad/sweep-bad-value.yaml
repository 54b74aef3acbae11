mutants:
  A: { growth: 0.3 }
sweep:
  mutants.A.growth: [0.1, -0.2]
stop: { time: 10 }

# Expected:
# sweep-bad-value.yaml:4:27: sweep.mutants.A.growth[1]: this cannot be negative, but is -0.2
#     4 |   mutants.A.growth: [0.1, -0.2]
#       |                           ^^^^
#   hint: write divisions per cell and unit of time, 0 or more, as in growth: 0.3
