mutants:
  A: { growth: 0.3 }
sweep:
  mutants.B.growth: [0.1, 0.2]
stop: { time: 10 }

# Expected:
# sweep-unknown-mutant.yaml:4:3: sweep.mutants.B.growth: no mutant is named "B"
#     4 |   mutants.B.growth: [0.1, 0.2]
#       |   ^^^^^^^^^^^^^^^^
#   hint: the only one here is A
