mutants:
  A: { growth: 0.3 }
samples:
  - { name: core, region: [[450, 450]] }
stop: { time: 10 }

# Expected:
# sample-region-one-corner.yaml:4:27: samples[0].region: this needs at least 2 entries
#     4 |   - { name: core, region: [[450, 450]] }
#       |                           ^^^^^^^^^^^^
#   hint: take the cells within two corners, as in [[450, 450], [550, 550]]
