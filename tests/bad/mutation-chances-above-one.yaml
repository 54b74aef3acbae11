mutants:
  A: { growth: 0.3 }
  B: { growth: 0.4 }
mutations:
  - { from: A, to: B, per_division: 0.6 }
  - { from: A, to: B, per_division: 0.6 }
stop: { time: 10 }

# Expected:
# mutation-chances-above-one.yaml:6:37: mutations[1].per_division: the chances of mutating from "A" add up to more than 1
#     6 |   - { from: A, to: B, per_division: 0.6 }
#       |                                     ^^^
#   hint: lower them: a daughter takes at most one mutation
