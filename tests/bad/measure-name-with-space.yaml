mutants:
  A: { growth: 0.3 }
measure:
  final size: cells
stop: { time: 10 }

# Expected:
# measure-name-with-space.yaml:4:3: measure.final size: a measure cannot be named "final size"
#     4 |   final size: cells
#       |   ^^^^^^^^^^
#   hint: start with a letter, and use only letters, digits and _
