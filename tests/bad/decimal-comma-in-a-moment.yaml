mutants:
  A: { growth: 0.3 }
stop: 2,5

# Expected:
# decimal-comma-in-a-moment.yaml:3:8: stop: a number cannot hold a comma
#     3 | stop: 2,5
#       |        ^
#   hint: 2.5 was probably meant: write a decimal point, not a decimal comma
