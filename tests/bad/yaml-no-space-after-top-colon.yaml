mutants:
  A: { growth: 0.3 }
seed:13
stop: { time: 10 }

# Expected:
# yaml-no-space-after-top-colon.yaml:3:5: there is no space after this colon
#     3 | seed:13
#       |     ^
#   hint: write seed: 13
