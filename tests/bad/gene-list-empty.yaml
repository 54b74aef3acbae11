mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: inputs/no-genes.txt, activity: 1, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# gene-list-empty.yaml:5:21: expression.pathways.cycle.genes: inputs/no-genes.txt lists no gene
#     5 |     cycle: { genes: inputs/no-genes.txt, activity: 1, min: 0, max: 5 }
#       |                     ^^^^^^^^^^^^^^^^^^^
#   hint: write one gene on each line
