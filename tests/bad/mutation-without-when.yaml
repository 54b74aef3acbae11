mutants:
  A: { growth: 0.3 }
  B: { growth: 0.4 }
mutations:
  - { from: A, to: B }
stop: { time: 10 }

# Expected:
# mutation-without-when.yaml:5:5: mutations[0]: this does not say when it happens
#     5 |   - { from: A, to: B }
#       |     ^^^^^^^^^^^^^^^^^^
#   hint: add when for one cell, or per_division for a chance
