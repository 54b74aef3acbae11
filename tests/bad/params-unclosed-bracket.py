sampling_positions = [(1, 1),
  (2, 2)
read_depth = 100

# Expected:
# params-unclosed-bracket.py:1:22: sampling_positions: this bracket is never closed
#     1 | sampling_positions = [(1, 1),
#       |                      ^
#   hint: add a ]
