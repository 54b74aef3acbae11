mutants:
  A: { growth: 0.3 }
description: Gatenby’s “adaptive” therapy
seed:13
stop: { time: 10 }

# Expected:
# yaml-mistake-after-apostrophe.yaml:4:5: there is no space after this colon
#     4 | seed:13
#       |     ^
#   hint: write seed: 13
