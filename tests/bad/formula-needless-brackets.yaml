mutants:
  A: { growth: 0.3 }
stop: time(A) > 5

# Expected:
# formula-needless-brackets.yaml:3:7: stop: time takes nothing in brackets
#     3 | stop: time(A) > 5
#       |       ^^^^^^^
#   hint: write time alone
