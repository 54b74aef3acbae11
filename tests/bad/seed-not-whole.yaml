mutants:
  A: { growth: 0.3 }
seed: 1.5
stop: { time: 10 }

# Expected:
# seed-not-whole.yaml:3:7: seed: expected a whole number, but found 1.5
#     3 | seed: 1.5
#       |       ^^^
#   hint: write a whole number from 0 to 9007199254740991, as in seed: 13
