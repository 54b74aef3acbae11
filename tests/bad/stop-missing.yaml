mutants:
  A: { growth: 0.3 }

# Expected:
# stop-missing.yaml:1:1: stop: "stop" is missing
#     1 | mutants:
#       | ^
#   hint: say when the run ends, as in stop: { time: 30 } or stop: { size: 20000 }
