mutants:
  A: { growth: 0,3 }
stop: { time: 10 }

# Expected:
# decimal-comma-in-braces.yaml:2:16: mutants.A.growth: YAML splits "0,3" at the comma
#     2 |   A: { growth: 0,3 }
#       |                ^^^
#   hint: 0.3 was probably meant: write a decimal point, not a decimal comma
