mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/row-too-long.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/row-too-long.csv:4:10: expression.reference: "PLK1" has 4 columns, but the table has 3
#     4 | PLK1,2,5,4
#       |          ^
#   hint: if commas part the columns and also mark decimals, save it with decimal points or semicolons
