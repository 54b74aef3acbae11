matrix_size: 100

# Expected:
# params-colon-for-equals.py:1:1: this line does not give a name a value
#     1 | matrix_size: 100
#       | ^^^^^^^^^^^^^^^^
#   hint: write = between a name and its value
