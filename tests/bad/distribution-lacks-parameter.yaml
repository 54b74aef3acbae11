model: off-lattice
mutants:
  A: { cycle: { distribution: normal, mean: 24 } }
stop: { time: 10 }

# Expected:
# distribution-lacks-parameter.yaml:3:15: mutants.A.cycle: "sd" is missing
#     3 |   A: { cycle: { distribution: normal, mean: 24 } }
#       |               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
#   hint: the normal distribution takes mean and sd
