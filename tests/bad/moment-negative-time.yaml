mutants:
  A: { growth: 0.3 }
stop: -1

# Expected:
# moment-negative-time.yaml:3:7: stop: this cannot be negative, but is -1
#     3 | stop: -1
#       |       ^^
#   hint: say when the run ends, as in stop: { time: 30 } or stop: { size: 20000 }
