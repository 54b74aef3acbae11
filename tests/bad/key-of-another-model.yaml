mutants:
  A: { growth: 0.3 }
tissue: { density: 0.1 }
stop: { time: 10 }

# Expected:
# key-of-another-model.yaml:3:11: tissue.density: "density" belongs to the off-lattice model, not to this one
#     3 | tissue: { density: 0.1 }
#       |           ^^^^^^^
#   hint: write model: off-lattice, or remove it; the keys here are width, height, depth, growth and death_activation
