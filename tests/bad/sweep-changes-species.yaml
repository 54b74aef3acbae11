mutants:
  A: { growth: 0.3 }
sweep:
  mutants.B: [{ growth: 1 }]
stop: { time: 10 }

# Expected:
# sweep-changes-species.yaml:3:1: sweep: every setting must have the same species
#     3 | sweep:
#       | ^^^^^
#   hint: sweep their rates
