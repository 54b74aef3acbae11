mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, every: 3 }
stop: { time: 10 }

# Expected:
# drug-every-without-duration.yaml:4:5: drugs[0]: "every" needs "duration" beside it
#     4 |   - { name: chemo, set: { death: 1 }, every: 3 }
#       |     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
#   hint: say how long one dose lasts, as in duration: 3
