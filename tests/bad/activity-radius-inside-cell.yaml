model: off-lattice
mutants:
  A: { cycle: 24 }
expression:
  pathways:
    cycle: { genes: [CDK1], activity: local_density(1), min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# activity-radius-inside-cell.yaml:6:53: expression.pathways.cycle.activity: a radius of 1 may end inside the cell
#     6 |     cycle: { genes: [CDK1], activity: local_density(1), min: 0, max: 5 }
#       |                                                     ^
#   hint: write a radius from 1.42 to 100
