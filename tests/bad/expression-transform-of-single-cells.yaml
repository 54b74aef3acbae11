mutants:
  A: { growth: 0.3 }
expression:
  assay: single-cell
  pathways:
    cycle: { genes: [CDK1], activity: 1, min: 0, max: 5, transform: { slope: 5, midpoint: 0.5 } }
stop: { time: 10 }

# Expected:
# expression-transform-of-single-cells.yaml:6:58: expression.pathways.cycle.transform: a transform acts on the mean of many cells
#     6 |     cycle: { genes: [CDK1], activity: 1, min: 0, max: 5, transform: { slope: 5, midpoint: 0.5 } }
#       |                                                          ^^^^^^^^^
#   hint: remove it for single cells
