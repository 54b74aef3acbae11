mutants:
  A: { growth: 0.3 }
replicates: 0
stop: { time: 10 }

# Expected:
# replicates-zero.yaml:3:13: replicates: this must be at least 1, but is 0
#     3 | replicates: 0
#       |             ^
#   hint: write the number of runs of each setting, as in replicates: 100
