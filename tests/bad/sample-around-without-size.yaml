mutants:
  A: { growth: 0.3 }
samples:
  - { name: core, around: random }
stop: { time: 10 }

# Expected:
# sample-around-without-size.yaml:4:5: samples[0]: "around" does not say how many cells to take
#     4 |   - { name: core, around: random }
#       |     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
#   hint: add fraction or cells, as in cells: 200
