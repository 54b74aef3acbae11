mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, start: cells >= 2000, end: { size: 1000 } }
stop: { time: 10 }

# Expected:
# drug-ends-at-once-after-formula.yaml:4:66: drugs[0].end: this drug would start and end at the same instant
#     4 |   - { name: chemo, set: { death: 1 }, start: cells >= 2000, end: { size: 1000 } }
#       |                                                                  ^^^^^^^^^^^^^^
#   hint: size means at least that many; to end it when the tumour has shrunk, write end: cells <= 1000
