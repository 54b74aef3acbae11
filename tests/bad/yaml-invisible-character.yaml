mutants:
  A: { growth: 0.3 }
se​ed: 13
stop: { time: 10 }

# Expected:
# yaml-invisible-character.yaml:3:3: there is an invisible character here
#     3 | se​ed: 13
#       |   ^
#   hint: delete the word and type it again
