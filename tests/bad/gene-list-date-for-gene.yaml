mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: inputs/date-for-gene.txt, activity: 1, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# inputs/date-for-gene.txt:2:1: expression.pathways.cycle.genes: "1-Mar" is a date, not a gene
#     2 | 1-Mar
#       | ^^^^^
#   hint: a spreadsheet turns names such as SEPT2 and MARCH1 into dates: restore it, in a column of text
