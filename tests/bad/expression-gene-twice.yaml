mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: [CDK1, CDK1], activity: 1, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# expression-gene-twice.yaml:5:28: expression.pathways.cycle.genes[1]: "CDK1" is listed twice
#     5 |     cycle: { genes: [CDK1, CDK1], activity: 1, min: 0, max: 5 }
#       |                            ^^^^
#   hint: keep each gene once
