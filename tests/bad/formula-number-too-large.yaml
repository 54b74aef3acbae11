mutants:
  A: { growth: 0.3 }
stop: time > 1e999

# Expected:
# formula-number-too-large.yaml:3:14: stop: this number is too large
#     3 | stop: time > 1e999
#       |              ^^^^^
#   hint: write a smaller one
