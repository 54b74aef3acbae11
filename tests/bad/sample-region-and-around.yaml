mutants:
  A: { growth: 0.3 }
samples:
  - { name: core, region: [[0, 0], [9, 9]], around: random, cells: 5 }
stop: { time: 10 }

# Expected:
# sample-region-and-around.yaml:4:45: samples[0].around: "around" cannot go with "region"
#     4 |   - { name: core, region: [[0, 0], [9, 9]], around: random, cells: 5 }
#       |                                             ^^^^^^
#   hint: keep one of the two
