sampling_positions = [(1, 1) (2, 2)]

# Expected:
# params-missing-comma.py:1:30: sampling_positions: "(" cannot stand here
#     1 | sampling_positions = [(1, 1) (2, 2)]
#       |                              ^
#   hint: put a comma before it
