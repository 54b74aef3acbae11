mutants:
  A:
    growth: 0,3
stop: { time: 10 }

# Expected:
# decimal-comma-on-a-line.yaml:3:13: mutants.A.growth: expected a number, but found "0,3"
#     3 |     growth: 0,3
#       |             ^^^
#   hint: 0.3 was probably meant: write a decimal point, not a decimal comma
