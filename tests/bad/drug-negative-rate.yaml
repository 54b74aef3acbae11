mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: -1 } }
stop: { time: 10 }

# Expected:
# drug-negative-rate.yaml:4:34: drugs[0].set.death: this cannot be negative, but is -1
#     4 |   - { name: chemo, set: { death: -1 } }
#       |                                  ^^
#   hint: write rates to replace by a number, 0 or more, as in set: { death: 0.5 }
