mutants:
  A: { growth: 0.3 }
drugs:
  – { name: chemo, set: { death: 1 } }
stop: { time: 10 }

# Expected:
# yaml-typographic-dash.yaml:4:3: this is a typographic dash
#     4 |   – { name: chemo, set: { death: 1 } }
#       |   ^
#   hint: type a plain hyphen, -
