mutants:
  A: { growth: 0.3 }
expect:
  - mean(max(cells)) > 1
stop: { time: 10 }

# Expected:
# expect-nested-aggregates.yaml:4:10: expect[0]: max is already over all replicates, so it cannot stand inside another summary
#     4 |   - mean(max(cells)) > 1
#       |          ^^^^^^^^^^
#   hint: keep one of the two
