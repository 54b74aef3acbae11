mutants:
  A: { growth: 0.3 }
description: Question: does it relapse?
stop: { time: 10 }

# Expected:
# yaml-colon-in-text.yaml:3:22: this line has a second colon
#     3 | description: Question: does it relapse?
#       |                      ^
#   hint: give each key a line of its own, and put text that holds a colon in quotes
