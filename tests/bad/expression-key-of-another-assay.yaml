mutants:
  A: { growth: 0.3 }
expression:
  dropout: true
  pathways:
    cycle: { genes: [CDK1], activity: 1, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# expression-key-of-another-assay.yaml:4:3: expression.dropout: dropout has no effect on the microarray assay
#     4 |   dropout: true
#       |   ^^^^^^^
#   hint: remove it, or write assay: single-cell
