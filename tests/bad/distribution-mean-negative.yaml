model: off-lattice
mutants:
  A: { cycle: { distribution: gamma, mean: -4, sd: 1 } }
stop: { time: 10 }

# Expected:
# distribution-mean-negative.yaml:3:44: mutants.A.cycle.mean: the mean must be above 0 and at most 1e15, but is -4
#     3 |   A: { cycle: { distribution: gamma, mean: -4, sd: 1 } }
#       |                                            ^^
#   hint: write another mean; offset adds a number to every draw
