model: off-lattice
mutants:
  A: { cycle: 24 }
tissue: { density: 1e-300 }
stop: { time: 10 }

# Expected:
# tissue-density-too-low.yaml:4:20: tissue.density: this must be at least 0.000001, but is 1e-300
#     4 | tissue: { density: 1e-300 }
#       |                    ^^^^^^
#   hint: write the share of the dish that founders cover, below 0.5
