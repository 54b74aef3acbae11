model: generations
compatibility: cancersim
mutants:
  A: { division: 1 }
  B: { division: 1 }
  C: { division: 1 }
stop: { time: 10 }

# Expected:
# compatibility-three-mutants.yaml:6:3: mutants.C: this is one mutant too many for cancersim
#     6 |   C: { division: 1 }
#       |   ^
#   hint: CancerSim has one ordinary mutant, listed first, and at most one driver; or remove compatibility
