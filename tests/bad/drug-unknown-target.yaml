mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, targets: [a], set: { death: 1 } }
stop: { time: 10 }

# Expected:
# drug-unknown-target.yaml:4:30: drugs[0].targets[0]: no mutant is named "a"
#     4 |   - { name: chemo, targets: [a], set: { death: 1 } }
#       |                              ^
#   hint: did you mean "A"?
