mutants:
  A: { growth: 0.3 }
stop: cells − deaths > 5

# Expected:
# formula-typographic-minus.yaml:3:13: stop: this is a typographic dash
#     3 | stop: cells − deaths > 5
#       |             ^
#   hint: type a plain hyphen, -
