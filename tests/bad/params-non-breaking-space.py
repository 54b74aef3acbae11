matrix_size = 100

# Expected:
# params-non-breaking-space.py:1:12: this is a non-breaking space
#     1 | matrix_size = 100
#       |            ^
#   hint: delete it and type an ordinary space
