mutants:
  A: { growth: 0.3 }
cells:
  - { at: [5, 5] }
stop: { time: 10 }

# Expected:
# founder-without-species.yaml:4:5: cells[0]: no species is named
#     4 |   - { at: [5, 5] }
#       |     ^^^^^^^^^^^^^^
#   hint: add species, or count with mix
