mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, start: 5, duration: 1, repeat: true }
stop: { time: 10 }

# Expected:
# drug-repeats-a-time.yaml:4:70: drugs[0].repeat: a time comes only once, so this drug cannot repeat
#     4 |   - { name: chemo, set: { death: 1 }, start: 5, duration: 1, repeat: true }
#       |                                                                      ^^^^
#   hint: start it by a condition, as in start: cells >= 2000; for regular doses write every
