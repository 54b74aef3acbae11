mutants:
  A: { growth: 0.3 }
  resistant: { growth: 0.2 }
mutations:
  - { from: A, to: resistent, when: 5 }
stop: { time: 10 }

# Expected:
# mutation-unknown-mutant.yaml:5:20: mutations[0].to: no mutant is named "resistent"
#     5 |   - { from: A, to: resistent, when: 5 }
#       |                    ^^^^^^^^^
#   hint: did you mean "resistant"?
