model: off-lattice
mutants:
  A: { cycle: { distribution: exponential, mean: 24, sd: 2 } }
stop: { time: 10 }

# Expected:
# distribution-foreign-parameter.yaml:3:54: mutants.A.cycle.sd: sd has no meaning here
#     3 |   A: { cycle: { distribution: exponential, mean: 24, sd: 2 } }
#       |                                                      ^^
#   hint: the exponential distribution takes mean
