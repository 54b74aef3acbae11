mutants:
  A: { growth: 0.3 }
drugs:
  - { name: first, set: { death: 1 } }
samples:
  - { name: first }
stop: { time: 10 }

# Expected:
# name-used-twice.yaml:6:13: samples[0].name: "first" is already the name of drugs[0]
#     6 |   - { name: first }
#       |             ^^^^^
#   hint: give each mutation, drug and sample a name of its own
