mutants:
  A: { growth: 0.3 }
stop: 30 days

# Expected:
# moment-time-with-unit.yaml:3:10: stop: "days" cannot stand here
#     3 | stop: 30 days
#       |          ^^^^
#   hint: write numbers without a unit, and join values with a sign such as + or >=
