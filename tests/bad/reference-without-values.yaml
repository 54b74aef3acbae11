mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/genes.txt
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# reference-without-values.yaml:4:14: expression.reference: inputs/genes.txt holds no table
#     4 |   reference: inputs/genes.txt
#       |              ^^^^^^^^^^^^^^^^
#   hint: give each gene a row: its name, then its value in each sample
