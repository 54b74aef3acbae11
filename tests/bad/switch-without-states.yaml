mutants:
  A: { growth: 0.3, switch: 0.1 }
stop: { time: 10 }

# Expected:
# switch-without-states.yaml:2:21: mutants.A.switch: "A" has no state to switch to
#     2 |   A: { growth: 0.3, switch: 0.1 }
#       |                     ^^^^^^
#   hint: give it two states, A+ and A-, or remove switch
