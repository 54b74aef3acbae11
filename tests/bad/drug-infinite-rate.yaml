mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: .inf } }
stop: { time: 10 }

# Expected:
# drug-infinite-rate.yaml:4:34: drugs[0].set.death: this must be a finite number, at most 1e12
#     4 |   - { name: chemo, set: { death: .inf } }
#       |                                  ^^^^
#   hint: write a smaller number
