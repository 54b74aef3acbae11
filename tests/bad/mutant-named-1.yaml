mutants:
  1: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# mutant-named-1.yaml:2:3: mutants.1: a mutant cannot be named "1": it needs a letter
#     2 |   1: { growth: 0.3 }
#       |   ^
#   hint: choose a name such as clone 1
