mutants:
  - A: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# mutants-as-list.yaml:1:1: mutants: expected keys with values, but found a list
#     1 | mutants:
#       | ^^^^^^^
#   hint: write each mutant's name with its rates, on an indented line of its own without a dash
