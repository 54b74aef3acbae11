mutants:
  A: { growth: 0.3 }
seed:
stop: { time: 10 }

# Expected:
# key-without-value.yaml:3:1: seed: this has no value
#     3 | seed:
#       | ^^^^
#   hint: write a whole number from 0 to 9007199254740991, as in seed: 13
