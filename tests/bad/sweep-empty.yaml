mutants:
  A: { growth: 0.3 }
sweep:
  mutants.A.growth: []
stop: { time: 10 }

# Expected:
# sweep-empty.yaml:4:21: sweep.mutants.A.growth: this is empty
#     4 |   mutants.A.growth: []
#       |                     ^^
#   hint: write key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]
