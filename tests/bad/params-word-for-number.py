read_depth = "deep"

# Expected:
# params-word-for-number.py:1:14: read_depth: expected a number, but found "deep"
#     1 | read_depth = "deep"
#       |              ^^^^^^
#   hint: write a whole number from 0 to 1,000,000,000
