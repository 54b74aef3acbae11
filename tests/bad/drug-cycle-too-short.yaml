model: off-lattice
mutants:
  A: { cycle: 24 }
drugs:
  - { name: spur, scale: { cycle: 0.05 } }
stop: { time: 10 }

# Expected:
# drug-cycle-too-short.yaml:5:35: drugs[0].scale.cycle: this makes a cycle 1.2 hours long
#     5 |   - { name: spur, scale: { cycle: 0.05 } }
#       |                                   ^^^^
#   hint: mitosis takes 2 hours: keep the cycle above that
