mutants:
  A: { growth: 0.3 }
expression: { pathways: {} }
stop: { time: 10 }

# Expected:
# expression-no-pathway.yaml:3:25: expression.pathways: there is no pathway
#     3 | expression: { pathways: {} }
#       |                         ^^
#   hint: add one, with its genes and activity
