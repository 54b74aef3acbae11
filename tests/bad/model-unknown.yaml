mutants:
  A: { growth: 0.3 }
model: offlattice
stop: { time: 10 }

# Expected:
# model-unknown.yaml:3:8: model: no model is named "offlattice"
#     3 | model: offlattice
#       |        ^^^^^^^^^^
#   hint: did you mean "off-lattice"?
