model: off-lattice
mutants:
  A: { cycle: { distribution: gaussian, mean: 24, sd: 2 } }
stop: { time: 10 }

# Expected:
# distribution-unknown.yaml:3:31: mutants.A.cycle.distribution: expected exponential, poisson, gamma, normal, lognormal or uniform, but found "gaussian"
#     3 |   A: { cycle: { distribution: gaussian, mean: 24, sd: 2 } }
#       |                               ^^^^^^^^
#   hint: write the name of the distribution, as in distribution: normal
