mutants:
  A: { growth: 0.3 }
cells:
  - { species: A, at: [5, 5] }
  - { species: A, at: [5, 5] }
stop: { time: 10 }

# Expected:
# founder-position-taken-twice.yaml:5:23: cells[1].at: [5, 5] is already taken by cells[0]
#     5 |   - { species: A, at: [5, 5] }
#       |                       ^^^^^^
#   hint: give each cell a position of its own
