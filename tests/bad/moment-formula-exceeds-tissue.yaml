mutants:
  A: { growth: 0.3 }
stop: cells(A) >= 2e6

# Expected:
# moment-formula-exceeds-tissue.yaml:3:19: stop: a tissue of 1000 x 1000 sites cannot hold 2,000,000 cells
#     3 | stop: cells(A) >= 2e6
#       |                   ^^^
#   hint: ask for fewer cells, or raise tissue.width and tissue.height
