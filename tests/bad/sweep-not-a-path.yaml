mutants:
  A: { growth: 0.3 }
sweep:
  mutants..growth: [0.1, 0.2]
stop: { time: 10 }

# Expected:
# sweep-not-a-path.yaml:4:3: sweep.mutants..growth: "mutants..growth" is not a key path
#     4 |   mutants..growth: [0.1, 0.2]
#       |   ^^^^^^^^^^^^^^^
#   hint: join keys with dots, as in mutants.A.growth
