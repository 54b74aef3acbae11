mutants:
  A+: { growth: 0.3, switch: 0.1 }
  A-: { growth: 0.1 }
stop: A+ > 100

# Expected:
# formula-bare-state.yaml:4:10: stop: ">" cannot stand here
#     4 | stop: A+ > 100
#       |          ^
#   hint: write cells(A+) for the number of its cells
