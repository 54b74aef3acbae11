mutants:
  A: { growth: 0.3 }
  B: { growth: 0.4 }
mutations:
  - { from: A, to: B, when: 5, region: [[0, 0], [9, 9]], at: [5, 5] }
stop: { time: 10 }

# Expected:
# mutation-region-and-at.yaml:5:58: mutations[0].at: "at" cannot go with "region"
#     5 |   - { from: A, to: B, when: 5, region: [[0, 0], [9, 9]], at: [5, 5] }
#       |                                                          ^^
#   hint: keep one of the two
