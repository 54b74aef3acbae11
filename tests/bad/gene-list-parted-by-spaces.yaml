mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: inputs/genes-on-one-line.txt, activity: 1, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# inputs/genes-on-one-line.txt:1:1: expression.pathways.cycle.genes: "CDK1 CCNB1" has a space, so it is not one gene
#     1 | CDK1 CCNB1
#       | ^^^^^^^^^^
#   hint: write one gene on each line, and start a title with #
