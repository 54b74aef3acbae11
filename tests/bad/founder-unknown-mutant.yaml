mutants:
  A: { growth: 0.3 }
cells:
  - { species: C, at: [5, 5] }
stop: { time: 10 }

# Expected:
# founder-unknown-mutant.yaml:4:16: cells[0].species: no mutant is named "C"
#     4 |   - { species: C, at: [5, 5] }
#       |                ^
#   hint: the only one here is A
