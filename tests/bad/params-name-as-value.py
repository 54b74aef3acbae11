death_probability = 0.1
adv_mutant_death_probability = death_probability

# Expected:
# params-name-as-value.py:2:32: adv_mutant_death_probability: "death_probability" is not a number, quoted text, True, False or None
#     2 | adv_mutant_death_probability = death_probability
#       |                                ^^^^^^^^^^^^^^^^^
#   hint: the file is read, never run: keep only lines such as matrix_size = 1000, with each value written out
