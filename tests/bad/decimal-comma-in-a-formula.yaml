mutants:
  A: { growth: 0.3 }
stop: time > 2,5

# Expected:
# decimal-comma-in-a-formula.yaml:3:15: stop: a number cannot hold a comma
#     3 | stop: time > 2,5
#       |               ^
#   hint: 2.5 was probably meant: write a decimal point, not a decimal comma
