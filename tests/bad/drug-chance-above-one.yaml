model: generations
mutants:
  A: { division: 1 }
  B: { division: 1 }
drugs:
  - { name: chemo, set: { death: 2 } }
stop: { time: 10 }

# Expected:
# drug-chance-above-one.yaml:6:34: drugs[0].set.death: a chance must be at most 1, but is 2
#     6 |   - { name: chemo, set: { death: 2 } }
#       |                                  ^
#   hint: write a number from 0 to 1
