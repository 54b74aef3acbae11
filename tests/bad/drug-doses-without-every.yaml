mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, doses: 3 }
stop: { time: 10 }

# Expected:
# drug-doses-without-every.yaml:4:5: drugs[0]: "doses" needs "every" beside it
#     4 |   - { name: chemo, set: { death: 1 }, doses: 3 }
#       |     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
#   hint: say how often, as in every: 21
