mutants:
  A: { growth: 0.3
stop: 10

# Expected:
# yaml-unclosed-bracket.yaml:2:6: this bracket is not closed
#     2 |   A: { growth: 0.3
#       |      ^
#   hint: add a }; lines that go on inside brackets must be indented
