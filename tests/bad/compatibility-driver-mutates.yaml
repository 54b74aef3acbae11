model: generations
mutants:
  A: { division: 1 }
  B: { division: 1 }
compatibility: cancersim
mutations:
  - { from: B, to: A, when: 3 }
stop: { time: 10 }

# Expected:
# compatibility-driver-mutates.yaml:7:13: mutations[0].from: with cancersim only "A" can mutate
#     7 |   - { from: B, to: A, when: 3 }
#       |             ^
#   hint: CancerSim has one ordinary mutant, listed first, and at most one driver; or remove compatibility
