mutants:
  A: *fast
stop: { time: 10 }

# Expected:
# yaml-unknown-alias.yaml:2:6: nothing before this is marked "&fast"
#     2 |   A: *fast
#       |      ^^^^^
#   hint: mark the value to be repeated with &name above its first use
