mutants:
  A: { growth: 0.3 }
stop: {}

# Expected:
# moment-empty.yaml:3:7: stop: this moment has no entry, so it is never met
#     3 | stop: {}
#       |       ^^
#   hint: write time, size, events, formula or after
