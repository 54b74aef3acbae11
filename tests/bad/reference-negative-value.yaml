mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/negative-value.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/negative-value.csv:3:9: expression.reference: "CCNB1" has a negative value, -4
#     3 | CCNB1,2,-4
#       |         ^^
#   hint: write a plain number, 0 or more, without thousands separators; remove a column that is not a sample
