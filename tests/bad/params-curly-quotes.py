tumour_multiplicity = “double”

# Expected:
# params-curly-quotes.py:1:23: tumour_multiplicity: this is a curly quote
#     1 | tumour_multiplicity = “double”
#       |                       ^
#   hint: write a straight quote, " or '
