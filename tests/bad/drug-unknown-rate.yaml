mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, scale: { cycle: 2 } }
stop: { time: 10 }

# Expected:
# drug-unknown-rate.yaml:4:29: drugs[0].scale.cycle: a drug cannot change "cycle" in the lattice model
#     4 |   - { name: chemo, scale: { cycle: 2 } }
#       |                             ^^^^^
#   hint: choose from growth, death or switch
