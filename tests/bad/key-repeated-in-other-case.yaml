mutants:
  A: { Growth: 0.3, GROWTH: 0.4 }
stop: { time: 10 }

# Expected:
# key-repeated-in-other-case.yaml:2:21: mutants.A.GROWTH: "growth" is given twice
#     2 |   A: { Growth: 0.3, GROWTH: 0.4 }
#       |                     ^^^^^^
#   hint: keep one of the two
