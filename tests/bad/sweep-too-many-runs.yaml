mutants:
  A: { growth: 0.3 }
replicates: 9000000
sweep:
  seed: [1, 2]
stop: { time: 10 }

# Expected:
# sweep-too-many-runs.yaml:4:1: sweep: 2 settings of 9,000,000 runs pass the limit of 10,000 settings and 10,000,000 runs
#     4 | sweep:
#       | ^^^^^
#   hint: split the study into several scenarios
