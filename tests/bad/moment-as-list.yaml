mutants:
  A: { growth: 0.3 }
stop: [10, 20]

# Expected:
# moment-as-list.yaml:3:7: stop: a list cannot stand here
#     3 | stop: [10, 20]
#       |       ^^^^^^^^
#   hint: say when the run ends, as in stop: { time: 30 } or stop: { size: 20000 }
