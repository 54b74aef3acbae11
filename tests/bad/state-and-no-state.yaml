mutants:
  A: { growth: 0.3 }
  A+: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# state-and-no-state.yaml:3:3: mutants.A+: "A" is also given without a state
#     3 |   A+: { growth: 0.3 }
#       |   ^^
#   hint: keep A, or the two states
