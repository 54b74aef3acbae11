mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: [CDK1], activity: 1, min: 0 }
stop: { time: 10 }

# Expected:
# expression-min-without-max.yaml:5:12: expression.pathways.cycle: min and max go together
#     5 |     cycle: { genes: [CDK1], activity: 1, min: 0 }
#       |            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
#   hint: give both, or neither and a reference
