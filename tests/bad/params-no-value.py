matrix_size =

# Expected:
# params-no-value.py:1:14: matrix_size: this has no value
#     1 | matrix_size =
#       |              ^
#   hint: write one after the =, or None for the default
