mutants:
  A: { growth: 0.3 }
name: @home
stop: { time: 10 }

# Expected:
# yaml-starts-with-symbol.yaml:3:7: YAML does not let text start with @
#     3 | name: @home
#       |       ^
#   hint: put the text in quotes
