mutants:
  A: { growth: 0.3, growth: 0.4 }
stop: { time: 10 }

# Expected:
# key-repeated.yaml:2:21: mutants.A.growth: "growth" is given twice
#     2 |   A: { growth: 0.3, growth: 0.4 }
#       |                     ^^^^^^
#   hint: keep this one or the one on line 2
