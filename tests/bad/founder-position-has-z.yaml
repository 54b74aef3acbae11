mutants:
  A: { growth: 0.3 }
cells:
  - { species: A, at: [5, 5, 5] }
stop: { time: 10 }

# Expected:
# founder-position-has-z.yaml:4:23: cells[0].at: this tissue has 2 axes, but here are 3 numbers
#     4 |   - { species: A, at: [5, 5, 5] }
#       |                       ^^^^^^^^^
#   hint: write two numbers, with decimal points rather than commas
