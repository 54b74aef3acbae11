mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { switch: 1 } }
stop: { time: 10 }

# Expected:
# drug-switch-without-states.yaml:4:27: drugs[0].set.switch: no target has a state to switch to
#     4 |   - { name: chemo, set: { switch: 1 } }
#       |                           ^^^^^^
#   hint: target a mutant with two states, or remove switch
