mutants:
  A: { growth: 0.3 }
tissue: { depth: 10 }
cells:
  - { species: A, at: [5, 5] }
stop: { time: 10 }

# Expected:
# founder-position-lacks-z.yaml:5:23: cells[0].at: this tissue has 3 axes, but here are 2 numbers
#     5 |   - { species: A, at: [5, 5] }
#       |                       ^^^^^^
#   hint: add the number for z
