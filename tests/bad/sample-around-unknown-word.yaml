mutants:
  A: { growth: 0.3 }
samples:
  - { name: core, around: centre, cells: 5 }
stop: { time: 10 }

# Expected:
# sample-around-unknown-word.yaml:4:27: samples[0].around: expected random, but found "centre"
#     4 |   - { name: core, around: centre, cells: 5 }
#       |                           ^^^^^^
#   hint: take the cells nearest to a position, as in around: [500, 500], or to a random cell: around: random
