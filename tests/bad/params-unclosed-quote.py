tumour_multiplicity = "double

# Expected:
# params-unclosed-quote.py:1:23: tumour_multiplicity: this quote is never closed
#     1 | tumour_multiplicity = "double
#       |                       ^
#   hint: end the text with "
