model: off-lattice
mutants:
  A+: { cycle: 24 }
stop: { time: 10 }

# Expected:
# state-in-another-model.yaml:3:3: mutants.A+: only the lattice model has epigenetic states
#     3 |   A+: { cycle: 24 }
#       |   ^^
#   hint: remove the final +
