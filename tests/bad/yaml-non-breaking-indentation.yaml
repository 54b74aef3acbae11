mutants:
  A: { growth: 0.3 }
stop: 10

# Expected:
# yaml-non-breaking-indentation.yaml:2:1: this is a non-breaking space
#     2 |   A: { growth: 0.3 }
#       | ^
#   hint: delete it and type an ordinary space
