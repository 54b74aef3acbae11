mutants:
  A: { growth: 0.3 }
cells:
  - { species: A, at: [1000, 500] }
stop: { time: 10 }

# Expected:
# founder-outside-tissue.yaml:4:23: cells[0].at: [1000, 500] is outside the tissue
#     4 |   - { species: A, at: [1000, 500] }
#       |                       ^^^^^^^^^^^
#   hint: choose x from 0 to 999 and y from 0 to 999
