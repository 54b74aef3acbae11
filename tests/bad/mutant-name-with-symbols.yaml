mutants:
  ../A: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# mutant-name-with-symbols.yaml:2:3: mutants.../A: a mutant cannot be named "../A": it may hold only letters, digits, spaces, _ and -
#     2 |   ../A: { growth: 0.3 }
#       |   ^^^^
#   hint: choose a name such as clone 1
