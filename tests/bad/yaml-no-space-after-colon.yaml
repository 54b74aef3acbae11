mutants:
  A: { growth:0.3 }
stop: { time: 10 }

# Expected:
# yaml-no-space-after-colon.yaml:2:8: mutants.A.growth:0.3: unknown key "growth:0.3"
#     2 |   A: { growth:0.3 }
#       |        ^^^^^^^^^^
#   hint: write a colon and a space after the key: growth: 0.3
