mutants:
  A: { growth: 0.3 }
stop: density > 0.5

# Expected:
# formula-name-of-another-model.yaml:3:7: stop: density has no meaning in the lattice model
#     3 | stop: density > 0.5
#       |       ^^^^^^^
#   hint: it needs model: off-lattice
