mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, scale: { death: 2 } }
stop: { time: 10 }

# Expected:
# drug-set-and-scaled.yaml:4:48: drugs[0].scale.death: death is both set and scaled
#     4 |   - { name: chemo, set: { death: 1 }, scale: { death: 2 } }
#       |                                                ^^^^^
#   hint: keep one of the two
