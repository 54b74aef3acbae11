mutants:
  A: { growth: 0.3 }
sweep:
  mutants.A.growth: [0.1, 0.2]
  mutants.A: [{ growth: 1 }, { growth: 2 }]
stop: { time: 10 }

# Expected:
# sweep-overlapping-paths.yaml:5:3: sweep.mutants.A: this replaces mutants.A, which is swept above
#     5 |   mutants.A: [{ growth: 1 }, { growth: 2 }]
#       |   ^^^^^^^^^
#   hint: sweep it once
