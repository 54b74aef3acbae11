matrix_size = 100
sampling_positions = list(zip([1, 2], [3, 4]))

# Expected:
# params-call.py:2:22: sampling_positions: "list" is not a number, quoted text, True, False or None
#     2 | sampling_positions = list(zip([1, 2], [3, 4]))
#       |                      ^^^^
#   hint: the file is read, never run: keep only lines such as matrix_size = 1000, with each value written out
