model: off-lattice
mutants:
  A: { cycle: { distribution: uniform, min: 30, max: 20 } }
stop: { time: 10 }

# Expected:
# distribution-min-above-max.yaml:3:45: mutants.A.cycle.min: min is above max
#     3 |   A: { cycle: { distribution: uniform, min: 30, max: 20 } }
#       |                                             ^^
#   hint: swap the two
