model: generations
mutants:
  A: { division: 30% }
stop: { time: 10 }

# Expected:
# chance-as-percentage.yaml:3:18: mutants.A.division: expected a number, but found "30%"
#     3 |   A: { division: 30% }
#       |                  ^^^
#   hint: write a plain number, as in 0.3 for 30%
