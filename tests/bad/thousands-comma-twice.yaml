mutants:
  A: { growth: 0.3 }
tissue: { width: 2000 }
stop: { size: 1,000,000 }

# Expected:
# thousands-comma-twice.yaml:4:15: stop.size: YAML splits "1,000,000" at the comma
#     4 | stop: { size: 1,000,000 }
#       |               ^^^^^^^^^
#   hint: write thousands without a comma, as in 1000000, and decimals with a point
