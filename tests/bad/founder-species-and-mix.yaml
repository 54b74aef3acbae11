mutants:
  A: { growth: 0.3 }
cells:
  - { species: A, mix: { A: 1 }, count: 3 }
stop: { time: 10 }

# Expected:
# founder-species-and-mix.yaml:4:19: cells[0].mix: "mix" cannot go with "species"
#     4 |   - { species: A, mix: { A: 1 }, count: 3 }
#       |                   ^^^
#   hint: keep one of the two
