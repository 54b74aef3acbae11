mutants:
  A: { growth: 0.3 }
expect:
  - fraction(cells) > 0.5
stop: { time: 10 }

# Expected:
# expect-fraction-of-a-number.yaml:4:14: expect[0]: "cells" is a number, but a condition is needed here
#     4 |   - fraction(cells) > 0.5
#       |              ^^^^^
#   hint: compare it with something, as in cells >= 100
