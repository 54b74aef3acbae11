mutants:
  A: { growth: 0.3 }
tissue: { width: 1e9 }
stop: { time: 10 }

# Expected:
# tissue-too-wide.yaml:3:18: tissue.width: this must be at most 100,000, but is 1,000,000,000
#     3 | tissue: { width: 1e9 }
#       |                  ^^^
#   hint: write the number of sites along x
