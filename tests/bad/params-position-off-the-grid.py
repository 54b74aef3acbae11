matrix_size = 100
sampling_positions = [(50, 50), (100, 50)]

# Expected:
# params-position-off-the-grid.py:2:34: sampling_positions: this must be at most 99, but is 100
#     2 | sampling_positions = [(50, 50), (100, 50)]
#       |                                  ^^^
#   hint: write a whole number from 0 to 99, or raise matrix_size
