mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/row-without-gene.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/row-without-gene.csv:3:1: expression.reference: this row has no gene
#     3 | ,2,4
#       | ^
#   hint: name the gene, or remove the row
