model: off-lattice
mutants:
  A: { cycle: 2 }
stop: { time: 10 }

# Expected:
# cycle-too-short.yaml:3:15: mutants.A.cycle: a cycle of 2 hours is too short
#     3 |   A: { cycle: 2 }
#       |               ^
#   hint: mitosis alone takes 2 hours: write a longer cycle
