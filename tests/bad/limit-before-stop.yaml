mutants:
  A: { growth: 0.3 }
limits: { time: 5 }
stop: { time: 10 }

# Expected:
# limit-before-stop.yaml:3:17: limits.time: this ends the run before its stop at 10
#     3 | limits: { time: 5 }
#       |                 ^
#   hint: remove it, or stop earlier
