mutants:
  A: { growth: 0.3 }
seed = 13
stop: { time: 10 }

# Expected:
# yaml-equals-on-a-line.yaml:3:6: YAML has a colon in place of =
#     3 | seed = 13
#       |      ^
#   hint: write seed: 13
