stop: 10

# Expected:
# mutants-missing.yaml:1:1: mutants: "mutants" is missing
#     1 | stop: 10
#       | ^
#   hint: write each mutant's name with its rates, on an indented line of its own without a dash
