mutants:
  A: { grwoth: 0.3 }
stop: { time: 10 }

# Expected:
# key-misspelt.yaml:2:8: mutants.A.grwoth: unknown key "grwoth"
#     2 |   A: { grwoth: 0.3 }
#       |        ^^^^^^
#   hint: did you mean "growth"?
