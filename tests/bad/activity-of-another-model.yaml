mutants:
  A: { growth: 0.3 }
expression:
  pathways:
    cycle: { genes: [CDK1], activity: s_phase, min: 0, max: 5 }
stop: { time: 10 }

# Expected:
# activity-of-another-model.yaml:5:39: expression.pathways.cycle.activity: s_phase has no meaning in the lattice model
#     5 |     cycle: { genes: [CDK1], activity: s_phase, min: 0, max: 5 }
#       |                                       ^^^^^^^
#   hint: it needs model: off-lattice
