mutants:
  [A, B]: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# yaml-list-as-key.yaml:2:3: a key must be a word
#     2 |   [A, B]: { growth: 0.3 }
#       |   ^
#   hint: remove the brackets around it
