mutants:
  A: { growth: 0.3 }
genome: { mutations_per_daughter: 2.5 }
stop: { time: 10 }

# Expected:
# genome-fractional-mutations.yaml:3:35: genome.mutations_per_daughter: a cell cannot gain 2.5 mutations
#     3 | genome: { mutations_per_daughter: 2.5 }
#       |                                   ^^^
#   hint: write a whole number from 0 to 10,000,000, or a mean as in { distribution: poisson, mean: 2.5 }
