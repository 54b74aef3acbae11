mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/repeated-gene.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/repeated-gene.csv:4:1: expression.reference: "CDK1" is also on line 2
#     4 | CDK1,3,5
#       | ^^^^
#   hint: keep each gene once
