mutants:
  A: { growth: 0.3 }
name: "relapse”
stop: { time: 10 }

# Expected:
# yaml-curly-quote-at-end.yaml:3:15: this is a curly quote
#     3 | name: "relapse”
#       |               ^
#   hint: write a straight quote, " or '
