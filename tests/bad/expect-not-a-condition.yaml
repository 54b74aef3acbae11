mutants:
  A: { growth: 0.3 }
expect:
  - cells
stop: { time: 10 }

# Expected:
# expect-not-a-condition.yaml:4:5: expect[0]: "cells" is a number, but a condition is needed here
#     4 |   - cells
#       |     ^^^^^
#   hint: compare it with something, as in cells >= 100
