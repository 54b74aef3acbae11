mutants:
  A: 0.3
stop: { time: 10 }

# Expected:
# rate-without-name.yaml:2:6: mutants.A: expected keys with values, but found 0.3
#     2 |   A: 0.3
#       |      ^^^
#   hint: write the rates of a species, as in { growth: 0.3, death: 0.02 }
