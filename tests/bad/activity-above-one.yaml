mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: [CDK1], activity: 2, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# activity-above-one.yaml:5:39: expression.pathways.cycle.activity: an activity is from 0 to 1, but this is 2
#     5 |     cycle: { genes: [CDK1], activity: 2, min: 0, max: 5 }
#       |                                       ^
#   hint: write a number from 0 to 1, or a formula
