matrix_size = 0

# Expected:
# params-size-zero.py:1:15: matrix_size: this must be at least 1, but is 0
#     1 | matrix_size = 0
#       |               ^
#   hint: write a whole number from 1 to 100,000
