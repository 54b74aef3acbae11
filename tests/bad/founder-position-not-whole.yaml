mutants:
  A: { growth: 0.3 }
cells:
  - { species: A, at: [5.5, 5] }
stop: { time: 10 }

# Expected:
# founder-position-not-whole.yaml:4:23: cells[0].at: sites of a grid have whole numbers
#     4 |   - { species: A, at: [5.5, 5] }
#       |                       ^^^^^^^^
#   hint: write [6, 5]
