mutants:
  A: { growth: 0.3 }
cells:
  - { species: A, at: [5, 5], count: 3 }
stop: { time: 10 }

# Expected:
# founder-at-and-count.yaml:4:31: cells[0].count: "count" cannot go with "at"
#     4 |   - { species: A, at: [5, 5], count: 3 }
#       |                               ^^^^^
#   hint: keep one of the two
