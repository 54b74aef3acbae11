mutants:
  A: { growth: 0.3 }
stop: cells = 100

# Expected:
# formula-single-equals.yaml:3:13: stop: "=" cannot stand here
#     3 | stop: cells = 100
#       |             ^
#   hint: write == to compare
