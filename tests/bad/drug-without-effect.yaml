mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, start: 5 }
stop: { time: 10 }

# Expected:
# drug-without-effect.yaml:4:5: drugs[0]: this drug does nothing
#     4 |   - { name: chemo, start: 5 }
#       |     ^^^^^^^^^^^^^^^^^^^^^^^^^
#   hint: add set or scale, as in set: { death: 0.5 }
