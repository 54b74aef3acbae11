mutants:
  A: { growth: 0.3 }
format: 2
stop: { time: 10 }

# Expected:
# format-newer.yaml:3:9: format: format 2 is newer than this clonefield, which reads 1
#     3 | format: 2
#       |         ^
#   hint: upgrade clonefield
