mutants:
  A: { growth: 0.3 }
sweep:
  mutants.A.growth: [0,1, 0,2]
stop: { time: 10 }

# Expected:
# decimal-comma-in-a-list.yaml:4:22: sweep.mutants.A.growth: YAML splits "0,1" at the comma
#     4 |   mutants.A.growth: [0,1, 0,2]
#       |                      ^^^
#   hint: 0.1 was probably meant: write a decimal point, not a decimal comma; between two numbers, put a space after the comma
