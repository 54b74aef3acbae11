mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/unquoted-decimal-commas.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/unquoted-decimal-commas.csv:1:1: expression.reference: the header has 3 columns, but the rows have 5
#     1 | gene,day1,day2
#       | ^^^^
#   hint: if commas part the columns and also mark decimals, save it with decimal points or semicolons
