mutants:
  A: { growth: 0.3 }
seed: 9007199254740993
stop: { time: 10 }

# Expected:
# seed-too-large.yaml:3:7: seed: this must be at most 9,007,199,254,740,991
#     3 | seed: 9007199254740993
#       |       ^^^^^^^^^^^^^^^^
#   hint: write a whole number from 0 to 9007199254740991, as in seed: 13
