mutants:
  A: { growth: 0.3 }
name: “relapse”
stop: { time: 10 }

# Expected:
# yaml-curly-quotes.yaml:3:7: this is a curly quote
#     3 | name: “relapse”
#       |       ^
#   hint: write a straight quote, " or '
