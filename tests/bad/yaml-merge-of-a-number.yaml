mutants:
  A: { <<: 3, growth: 0.3 }
stop: { time: 10 }

# Expected:
# yaml-merge-of-a-number.yaml:2:8: mutants.A.<<: only a mapping can be merged
#     2 |   A: { <<: 3, growth: 0.3 }
#       |        ^^
#   hint: write <<: *name
