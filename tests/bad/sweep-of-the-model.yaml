mutants:
  A: { growth: 0.3 }
sweep:
  model: [lattice, generations]
stop: { time: 10 }

# Expected:
# sweep-of-the-model.yaml:4:3: sweep.model: model cannot be swept
#     4 |   model: [lattice, generations]
#       |   ^^^^^
#   hint: write one scenario for each
