mutants:
  A: { growth: 0.3 }
  B: { growth: 0.4 }
mutations:
  - { from: A, to: B, when: 5, probability: 0.5 }
stop: { time: 10 }

# Expected:
# mutation-probability-on-lattice.yaml:5:32: mutations[0].probability: "probability" belongs to the generations model, not to this one
#     5 |   - { from: A, to: B, when: 5, probability: 0.5 }
#       |                                ^^^^^^^^^^^
#   hint: remove it, or write per_division instead of when
