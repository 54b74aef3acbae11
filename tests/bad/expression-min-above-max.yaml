mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: [CDK1, CCNB1], activity: 1, min: 5, max: 1 }
stop: { time: 10 }

# Expected:
# expression-min-above-max.yaml:5:54: expression.pathways.cycle.min: the min of "CDK1" is above its max
#     5 |     cycle: { genes: [CDK1, CCNB1], activity: 1, min: 5, max: 1 }
#       |                                                      ^
#   hint: swap them; for a gene that the pathway represses, use 1 minus the activity
