mutants:
  A: { growth: 0.3 }
  B: { growth: 0.4 }
cells:
  - { count: 10, mix: { A: 0.4, B: 0.5 } }
stop: { time: 10 }

# Expected:
# founder-mix-not-one.yaml:5:23: cells[0].mix: the shares add up to 0.9
#     5 |   - { count: 10, mix: { A: 0.4, B: 0.5 } }
#       |                       ^^^^^^^^^^^^^^^^^^
#   hint: make them add up to 1
