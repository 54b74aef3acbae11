model: off-lattice
mutants:
  A: { cycle: [5, 6], min_cycle: 8 }
stop: { time: 10 }

# Expected:
# cycle-below-min-cycle.yaml:3:15: mutants.A.cycle: every cycle would be shorter than min_cycle, which is 8
#     3 |   A: { cycle: [5, 6], min_cycle: 8 }
#       |               ^^^^^^
#   hint: lengthen cycle, or lower min_cycle
