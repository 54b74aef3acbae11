mutants:
  A: { growth: 0.3 }
samples:
  - { name: a, search: { size: [5, 5], count: 6000 } }
  - { name: b, search: { size: [5, 5], count: 6000 } }
stop: { time: 10 }

# Expected:
# samples-too-many.yaml:3:1: samples: there are more than 10,000 samples
#     3 | samples:
#       | ^^^^^^^
#   hint: take fewer
