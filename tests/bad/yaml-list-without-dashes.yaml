mutants:
  A: { growth: 0.3 }
drugs:
  name: chemo
  set: { death: 1 }
  name: radio
stop: { time: 10 }

# Expected:
# yaml-list-without-dashes.yaml:6:3: drugs.name: "name" is given twice
#     6 |   name: radio
#       |   ^^^^
#   hint: keep this one or the one on line 4; each new entry starts with a dash
