mutants:
  A: { growth: 0.3 }
mutations:
  - { from: A, to: A, when: 5 }
stop: { time: 10 }

# Expected:
# mutation-into-itself.yaml:4:20: mutations[0].to: "A" would mutate into itself
#     4 |   - { from: A, to: A, when: 5 }
#       |                    ^
#   hint: name another mutant
