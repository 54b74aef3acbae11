mutants:
  A: { growth: 0.3 }
sweep:
  mutants:
    A: { growth: [0.1, 0.2] }
stop: { time: 10 }

# Expected:
# sweep-nested-keys.yaml:4:3: sweep.mutants: expected a list, but found keys with values
#     4 |   mutants:
#       |   ^^^^^^^
#   hint: write key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]
