mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/date-for-gene.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/date-for-gene.csv:3:1: expression.reference: "2-Sep" is a date, not a gene
#     3 | 2-Sep,2,4
#       | ^^^^^
#   hint: a spreadsheet turns names such as SEPT2 and MARCH1 into dates: restore it, in a column of text
