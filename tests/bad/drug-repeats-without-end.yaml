mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, start: cells > 9, repeat: true }
stop: { time: 10 }

# Expected:
# drug-repeats-without-end.yaml:4:65: drugs[0].repeat: a drug that never ends cannot repeat
#     4 |   - { name: chemo, set: { death: 1 }, start: cells > 9, repeat: true }
#       |                                                                 ^^^^
#   hint: add end, duration or doses
