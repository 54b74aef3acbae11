death_probability = 10

# Expected:
# params-chance-above-one.py:1:21: death_probability: this must be at most 1, but is 10
#     1 | death_probability = 10
#       |                     ^^
#   hint: write a number from 0 to 1
