death_probability = 0,1

# Expected:
# params-decimal-comma.py:1:21: death_probability: Python splits "0,1" at the comma
#     1 | death_probability = 0,1
#       |                     ^^^
#   hint: 0.1 was probably meant: write a decimal point, not a decimal comma
