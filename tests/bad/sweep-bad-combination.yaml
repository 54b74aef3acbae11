mutants:
  A: { growth: 0.3 }
cells:
  - { species: A, at: [50, 50] }
sweep:
  tissue.width: [100, 20]
stop: { time: 10 }

# Expected:
# sweep-bad-combination.yaml:4:23: cells[0].at: [50, 50] is outside the tissue, with tissue.width = 20
#     4 |   - { species: A, at: [50, 50] }
#       |                       ^^^^^^^^
#   hint: choose x from 0 to 19 and y from 0 to 999
