tumor_multiplicity = "double"

# Expected:
# params-misspelt-name.py:1:1: unknown parameter "tumor_multiplicity"
#     1 | tumor_multiplicity = "double"
#       | ^^^^^^^^^^^^^^^^^^
#   hint: did you mean "tumour_multiplicity"?
