mutants:
  A: { growth: 0.3 }
  B: { growth: 0.4 }
cells:
  - { mix: { A: 0.5, B: 0.5 } }
stop: { time: 10 }

# Expected:
# founder-mix-without-count.yaml:5:5: cells[0]: "mix" needs "count" beside it
#     5 |   - { mix: { A: 0.5, B: 0.5 } }
#       |     ^^^^^^^^^^^^^^^^^^^^^^^^^^^
#   hint: say how many cells, as in count: 30
