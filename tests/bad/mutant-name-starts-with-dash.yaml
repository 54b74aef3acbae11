mutants:
  -A: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# mutant-name-starts-with-dash.yaml:2:3: mutants.-A: a mutant cannot be named "-A": it starts or ends with a space or a dash
#     2 |   -A: { growth: 0.3 }
#       |   ^^
#   hint: choose a name such as clone 1
