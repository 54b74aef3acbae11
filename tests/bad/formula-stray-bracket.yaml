mutants:
  A: { growth: 0.3 }
stop: cells > 10)

# Expected:
# formula-stray-bracket.yaml:3:17: stop: ")" cannot stand here
#     3 | stop: cells > 10)
#       |                 ^
#   hint: remove it, or add the opening bracket or the value that is missing
