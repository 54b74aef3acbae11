mutants:
  A: { growth: 0.3 }
samples:
  - { name: core_1 }
  - { name: core, search: { size: [5, 5], count: 2 } }
stop: { time: 10 }

# Expected:
# name-of-a-tile-used-twice.yaml:5:13: samples[1].name: "core_1" is already the name of samples[0]
#     5 |   - { name: core, search: { size: [5, 5], count: 2 } }
#       |             ^^^^
#   hint: give each mutation, drug and sample a name of its own
