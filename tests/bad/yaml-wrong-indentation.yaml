mutants:
  A:
    growth: 0.3
   death: 0.1
stop: 10

# Expected:
# yaml-wrong-indentation.yaml:4:4: this line does not line up with those above
#     4 |    death: 0.1
#       |    ^
#   hint: start it exactly below the line of its own level, or further right than the key that it belongs to
