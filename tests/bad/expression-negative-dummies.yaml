mutants:
  A: { growth: 0.3 }
expression:
  dummy_genes: { count: 5, values: -1 }
  pathways:
    cycle: { genes: [CDK1], activity: 1, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# expression-negative-dummies.yaml:4:36: expression.dummy_genes.values: expression cannot be negative
#     4 |   dummy_genes: { count: 5, values: -1 }
#       |                                    ^^
#   hint: keep the values at 0 or more
