model: off-lattice
mutants:
  A: { cycle: 24 }
tissue: { boundary: wall }
stop: { time: 10 }

# Expected:
# tissue-boundary-not-a-truth.yaml:4:21: tissue.boundary: expected true or false, but found "wall"
#     4 | tissue: { boundary: wall }
#       |                     ^^^^
#   hint: say whether the dish has a wall: true, but false for a single founder
