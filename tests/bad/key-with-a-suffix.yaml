mutants:
  A: { growth_rate: 0.3 }
stop: { time: 10 }

# Expected:
# key-with-a-suffix.yaml:2:8: mutants.A.growth_rate: unknown key "growth_rate"
#     2 |   A: { growth_rate: 0.3 }
#       |        ^^^^^^^^^^^
#   hint: did you mean "growth"?
