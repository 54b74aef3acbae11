mutants:
  A: { growth: 0.3 }
stop: happened()

# Expected:
# formula-empty-brackets.yaml:3:7: stop: happened needs something in brackets
#     3 | stop: happened()
#       |       ^^^^^^^^^^
#   hint: write it as in happened(chemo)
