mutants:
  A: { growth: 0.3 }
stop: (cells > 10 or time > 5

# Expected:
# formula-unclosed-bracket.yaml:3:7: stop: this bracket is never closed
#     3 | stop: (cells > 10 or time > 5
#       |       ^
#   hint: add a )
