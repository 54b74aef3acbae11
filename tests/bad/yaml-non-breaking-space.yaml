mutants:
  A: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# yaml-non-breaking-space.yaml:2:15: this is a non-breaking space
#     2 |   A: { growth: 0.3 }
#       |               ^
#   hint: delete it and type an ordinary space
