model: off-lattice
mutants:
  A:
    cycle: normal(24, 2)
stop: { time: 10 }

# Expected:
# distribution-as-a-call.yaml:4:12: mutants.A.cycle: expected a number, but found "normal(24, 2)"
#     4 |     cycle: normal(24, 2)
#       |            ^^^^^^^^^^^^^
#   hint: write the cycle length in hours, above 2, as in 24, [20, 28] or { distribution: normal, mean: 24, sd: 2 }
