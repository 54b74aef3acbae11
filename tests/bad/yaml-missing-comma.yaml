mutants:
  A: { growth: 0.3 death: 0.1 }
stop: { time: 10 }

# Expected:
# yaml-missing-comma.yaml:2:20: a comma is missing
#     2 |   A: { growth: 0.3 death: 0.1 }
#       |                    ^
#   hint: put one before death
