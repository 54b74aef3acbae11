tumour_multiplicity = "triple"

# Expected:
# params-unknown-multiplicity.py:1:23: tumour_multiplicity: expected "single" or "double", but found "triple"
#     1 | tumour_multiplicity = "triple"
#       |                       ^^^^^^^^
#   hint: write it as in tumour_multiplicity = "single"
