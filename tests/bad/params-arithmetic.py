matrix_size = 10 * 100

# Expected:
# params-arithmetic.py:1:18: matrix_size: "*" cannot stand here
#     1 | matrix_size = 10 * 100
#       |                  ^
#   hint: the file is read, never run: keep only lines such as matrix_size = 1000, with each value written out
