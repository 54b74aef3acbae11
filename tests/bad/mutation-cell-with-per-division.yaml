mutants:
  A: { growth: 0.3 }
  B: { growth: 0.4 }
mutations:
  - { from: A, to: B, per_division: 0.1, cell: border }
stop: { time: 10 }

# Expected:
# mutation-cell-with-per-division.yaml:5:42: mutations[0].cell: "cell" cannot go with "per_division"
#     5 |   - { from: A, to: B, per_division: 0.1, cell: border }
#       |                                          ^^^^
#   hint: remove it: with per_division any division may mutate
