mutants:
stop: { time: 10 }

# Expected:
# mutants-empty.yaml:1:1: mutants: there is no mutant
#     1 | mutants:
#       | ^^^^^^^
#   hint: add one, with its rates
