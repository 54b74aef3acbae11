mutants:
  A: { growth: 0.3 }
expect:
  - mean(cells) > time
stop: { time: 10 }

# Expected:
# expect-run-beside-aggregate.yaml:4:19: expect[0]: time belongs to one run, but the rest of the formula is about all replicates
#     4 |   - mean(cells) > time
#       |                   ^^^^
#   hint: put it inside a summary such as mean(...), or write two expectations
