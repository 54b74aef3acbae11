model: generations
mutants:
  A: { division: 1.5 }
stop: { time: 10 }

# Expected:
# chance-above-one.yaml:3:18: mutants.A.division: this must be at most 1, but is 1.5
#     3 |   A: { division: 1.5 }
#       |                  ^^^
#   hint: write the chance, from 0 to 1, that a cell with room divides in a generation
