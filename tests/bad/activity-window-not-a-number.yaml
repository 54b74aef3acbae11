mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: [CDK1], activity: divided(age), min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# activity-window-not-a-number.yaml:5:47: expression.pathways.cycle.activity: divided takes a plain number above 0
#     5 |     cycle: { genes: [CDK1], activity: divided(age), min: 0, max: 5 }
#       |                                               ^^^
#   hint: write it as in divided(3)
