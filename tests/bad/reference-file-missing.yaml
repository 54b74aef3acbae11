mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/absent.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# reference-file-missing.yaml:4:14: expression.reference: cannot read "inputs/absent.csv": there is no such file
#     4 |   reference: inputs/absent.csv
#       |              ^^^^^^^^^^^^^^^^^
#   hint: paths start at the scenario's folder
