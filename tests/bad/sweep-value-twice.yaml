mutants:
  A: { growth: 0.3 }
sweep:
  mutants.A.growth: [0.1, 0.10]
stop: { time: 10 }

# Expected:
# sweep-value-twice.yaml:4:27: sweep.mutants.A.growth[1]: this value is listed twice
#     4 |   mutants.A.growth: [0.1, 0.10]
#       |                           ^^^^
#   hint: list it once; write decimals with a point, not a comma
