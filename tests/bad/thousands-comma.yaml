mutants:
  A: { growth: 0.3 }
stop: { size: 20,000 }

# Expected:
# thousands-comma.yaml:3:15: stop.size: YAML splits "20,000" at the comma
#     3 | stop: { size: 20,000 }
#       |               ^^^^^^
#   hint: write thousands without a comma, as in 20000, and decimals with a point
