mutants:
  A+: { growth: 0.3, switch: 0.1 }
  A-: { growth: 0.1 }
cells:
  - { species: A, at: [5, 5] }
stop: { time: 10 }

# Expected:
# founder-without-state.yaml:5:16: cells[0].species: "A" has two states
#     5 |   - { species: A, at: [5, 5] }
#       |                ^
#   hint: say which: A+ or A-
