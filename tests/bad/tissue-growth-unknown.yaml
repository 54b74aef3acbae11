mutants:
  A: { growth: 0.3 }
tissue: { growth: boarder }
stop: { time: 10 }

# Expected:
# tissue-growth-unknown.yaml:3:19: tissue.growth: expected border, surface or homogeneous, but found "boarder"
#     3 | tissue: { growth: boarder }
#       |                   ^^^^^^^
#   hint: did you mean "border"?
