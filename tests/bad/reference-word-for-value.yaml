mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/word-for-value.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/word-for-value.csv:3:7: expression.reference: "CCNB1" has "NA" for a value
#     3 | CCNB1,NA,4
#       |       ^^
#   hint: write a plain number, 0 or more, without thousands separators; remove a column that is not a sample
