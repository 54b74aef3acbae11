mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/reference.csv
  pathways:
    cycle: { genes: inputs/genes.txt, activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/genes.txt:2:1: expression.pathways.cycle: the gene "PLK1" is not in inputs/reference.csv
#     2 | PLK1
#       | ^^^^
#   hint: add it to the reference, or remove it from the pathway
