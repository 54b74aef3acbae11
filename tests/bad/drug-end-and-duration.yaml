mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, end: 5, duration: 2 }
stop: { time: 10 }

# Expected:
# drug-end-and-duration.yaml:4:47: drugs[0].duration: "duration" cannot go with "end"
#     4 |   - { name: chemo, set: { death: 1 }, end: 5, duration: 2 }
#       |                                               ^^^^^^^^
#   hint: keep one of the two
