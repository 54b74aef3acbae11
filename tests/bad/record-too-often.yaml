mutants:
  A: { growth: 0.3 }
record: { every: 1e-9 }
stop: { time: 10 }

# Expected:
# record-too-often.yaml:3:18: record.every: one every 1e-9 up to time 10 passes the limit of 20,000,000 records
#     3 | record: { every: 1e-9 }
#       |                  ^^^^
#   hint: raise record.every
