mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: CDK1, activity: 1, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# gene-list-without-brackets.yaml:5:21: expression.pathways.cycle.genes: cannot read "CDK1": there is no such file
#     5 |     cycle: { genes: CDK1, activity: 1, min: 0, max: 5 }
#       |                     ^^^^
#   hint: paths start at the scenario's folder; a list of genes goes in [ ]
