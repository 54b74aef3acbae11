matrix_size = 3
tumour_multiplicity = "double"

# Expected:
# params-founders-on-one-site.py:1:15: matrix_size: a grid of side 3 puts both founders on one site
#     1 | matrix_size = 3
#       |               ^
#   hint: make it 4 or more
