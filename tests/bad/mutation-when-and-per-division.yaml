mutants:
  A: { growth: 0.3 }
  B: { growth: 0.4 }
mutations:
  - { from: A, to: B, when: 5, per_division: 0.1 }
stop: { time: 10 }

# Expected:
# mutation-when-and-per-division.yaml:5:32: mutations[0].per_division: "per_division" cannot go with "when"
#     5 |   - { from: A, to: B, when: 5, per_division: 0.1 }
#       |                                ^^^^^^^^^^^^
#   hint: keep one of the two
