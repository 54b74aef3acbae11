mutants:
  A: { growth: 0.3 }
cells:
  - species: A
    at: (5, 5)
stop: { time: 10 }

# Expected:
# founder-position-in-round-brackets.yaml:5:9: cells[0].at: expected a list, but found "(5, 5)"
#     5 |     at: (5, 5)
#       |         ^^^^^^
#   hint: write the position of one cell, as in at: [500, 500]
