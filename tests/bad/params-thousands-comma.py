matrix_size = 1,000

# Expected:
# params-thousands-comma.py:1:15: matrix_size: Python splits "1,000" at the comma
#     1 | matrix_size = 1,000
#       |               ^^^^^
#   hint: write thousands without a comma, as in 1000, and decimals with a point
