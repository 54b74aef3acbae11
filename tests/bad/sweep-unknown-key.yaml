mutants:
  A: { growth: 0.3 }
sweep:
  mutants.A.grwoth: [0.1, 0.2]
stop: { time: 10 }

# Expected:
# sweep-unknown-key.yaml:4:3: sweep.mutants.A.grwoth: unknown key "grwoth"
#     4 |   mutants.A.grwoth: [0.1, 0.2]
#       |   ^^^^^^^^^^^^^^^^
#   hint: did you mean "growth"?
