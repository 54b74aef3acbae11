mutants:
  A: { growth: 0.3,, death: 0.1 }
stop: { time: 10 }

# Expected:
# yaml-two-commas.yaml:2:20: this is not valid YAML: expected the node content, but found ','
#     2 |   A: { growth: 0.3,, death: 0.1 }
#       |                    ^
#   hint: check the brackets and the space after each colon, here and on the line before; put text that starts with a symbol in quotes
