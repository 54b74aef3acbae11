export_tumour = 2

# Expected:
# params-switch-not-a-truth.py:1:17: export_tumour: expected True or False, but found 2
#     1 | export_tumour = 2
#       |                 ^
#   hint: write it as in export_tumour = True
