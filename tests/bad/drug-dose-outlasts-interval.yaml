mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 }, every: 3, duration: 30 }
stop: { time: 10 }

# Expected:
# drug-dose-outlasts-interval.yaml:4:59: drugs[0].duration: a dose lasts 30, but the next one starts after 3
#     4 |   - { name: chemo, set: { death: 1 }, every: 3, duration: 30 }
#       |                                                           ^^
#   hint: with every, duration is one dose; close the course with end or doses
