mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, death: 0.5 }
stop: { time: 10 }

# Expected:
# drug-rate-outside-set.yaml:4:20: drugs[0].death: unknown key "death"
#     4 |   - { name: chemo, death: 0.5 }
#       |                    ^^^^^
#   hint: a drug changes rates under set or scale, as in set: { death: 0.5 }
