mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# expression-uncalibrated.yaml:5:12: expression.pathways.cycle: the pathway "cycle" is not calibrated: nothing gives the range of "CDK1"
#     5 |     cycle: { genes: [CDK1], activity: 1 }
#       |            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
#   hint: add reference: with a table of genes by samples, or give the pathway min and max
