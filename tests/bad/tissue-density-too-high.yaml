model: off-lattice
mutants:
  A: { cycle: 24 }
tissue: { density: 0.7 }
stop: { time: 10 }

# Expected:
# tissue-density-too-high.yaml:4:20: tissue.density: this must be below 0.5, but is 0.7
#     4 | tissue: { density: 0.7 }
#       |                    ^^^
#   hint: write the share of the dish that founders cover, below 0.5
