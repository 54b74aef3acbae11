mutants:
  A: { growth: 0.3 }
stop: cells(B) > 100

# Expected:
# formula-unknown-mutant.yaml:3:13: stop: no mutant is named "B"
#     3 | stop: cells(B) > 100
#       |             ^
#   hint: the only one here is A
