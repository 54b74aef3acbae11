mutants:
  A: { growth: 0.3 }
stop: cells(“A”) > 5

# Expected:
# formula-curly-quote.yaml:3:13: stop: this is a curly quote
#     3 | stop: cells(“A”) > 5
#       |             ^
#   hint: write a straight quote, " or '
