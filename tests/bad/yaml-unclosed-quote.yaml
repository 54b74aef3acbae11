mutants:
  A: { growth: 0.3 }
name: "relapse
stop: { time: 10 }

# Expected:
# yaml-unclosed-quote.yaml:3:7: this quote is never closed
#     3 | name: "relapse
#       |       ^
#   hint: end the text with "
