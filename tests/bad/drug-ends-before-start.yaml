mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, start: 5, end: 3 }
stop: { time: 10 }

# Expected:
# drug-ends-before-start.yaml:4:54: drugs[0].end: this drug would end at 3, but start at 5
#     4 |   - { name: chemo, set: { death: 1 }, start: 5, end: 3 }
#       |                                                      ^
#   hint: end it later
