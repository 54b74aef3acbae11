sampling_positions = "random"

# Expected:
# params-positions-as-a-word.py:1:22: sampling_positions: expected a list of pairs, but found "random"
#     1 | sampling_positions = "random"
#       |                      ^^^^^^^^
#   hint: write pairs in a list, as in sampling_positions = [(500, 500), (490, 490)], or None for a random site
