mutants:
  A: { growth: 0.3 }
tissue: { width: 10, height: 10 }
cells:
  - { species: A, count: 60 }
  - { species: A, count: 60 }
stop: { time: 10 }

# Expected:
# founders-exceed-tissue.yaml:4:1: cells: a tissue of 10 x 10 sites cannot hold 120 cells
#     4 | cells:
#       | ^^^^^
#   hint: ask for fewer cells, or raise tissue.width and tissue.height
