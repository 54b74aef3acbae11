mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: [CDK1, CCNB1, PLK1], activity: 1, min: 0, max: [1, 2] }
stop: { time: 10 }

# Expected:
# expression-too-few-levels.yaml:5:68: expression.pathways.cycle.max: there are 2 numbers for 3 genes
#     5 |     cycle: { genes: [CDK1, CCNB1, PLK1], activity: 1, min: 0, max: [1, 2] }
#       |                                                                    ^^^^^^
#   hint: give one number, or one for each gene
