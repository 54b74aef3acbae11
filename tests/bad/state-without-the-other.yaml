mutants:
  A+: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# state-without-the-other.yaml:2:3: mutants.A+: "A+" has no other state "A-"
#     2 |   A+: { growth: 0.3 }
#       |   ^^
#   hint: add A- with its rates, or remove the final +
