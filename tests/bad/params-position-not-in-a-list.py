sampling_positions = (5, 5)

# Expected:
# params-position-not-in-a-list.py:1:23: sampling_positions: this is not a pair of numbers
#     1 | sampling_positions = (5, 5)
#       |                       ^
#   hint: write pairs in a list, as in sampling_positions = [(500, 500), (490, 490)], or None for a random site
