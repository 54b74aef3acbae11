mutants:
  A: { growth: 0.3 }
stop: { size: 2000000 }

# Expected:
# moment-size-exceeds-tissue.yaml:3:15: stop.size: a tissue of 1000 x 1000 sites cannot hold 2,000,000 cells
#     3 | stop: { size: 2000000 }
#       |               ^^^^^^^
#   hint: ask for fewer cells, or raise tissue.width and tissue.height
