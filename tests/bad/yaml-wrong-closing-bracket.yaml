mutants:
  A: { growth: 0.3 }
stop: { size: [5 }

# Expected:
# yaml-wrong-closing-bracket.yaml:3:15: this bracket is not closed
#     3 | stop: { size: [5 }
#       |               ^
#   hint: add a ]; lines that go on inside brackets must be indented
