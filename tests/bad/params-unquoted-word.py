tumour_multiplicity = double

# Expected:
# params-unquoted-word.py:1:23: tumour_multiplicity: "double" is not a number, quoted text, True, False or None
#     1 | tumour_multiplicity = double
#       |                       ^^^^^^
#   hint: put it in quotes: "double"
