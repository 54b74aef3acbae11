mutants:
  A: { growth: 0.3 }
record: { every: 0 }
stop: { time: 10 }

# Expected:
# record-every-zero.yaml:3:18: record.every: this must be above 0, but is 0
#     3 | record: { every: 0 }
#       |                  ^
#   hint: write the interval of counts.csv, as in every: 1
