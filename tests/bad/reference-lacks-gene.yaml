mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/reference.csv
  pathways:
    cycle: { genes: [CDK11], activity: 1 }
stop: { time: 10 }

# Expected:
# reference-lacks-gene.yaml:6:22: expression.pathways.cycle.genes[0]: the gene "CDK11" is not in inputs/reference.csv
#     6 |     cycle: { genes: [CDK11], activity: 1 }
#       |                      ^^^^^
#   hint: did you mean "CDK1"?
