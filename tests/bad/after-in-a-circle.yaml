mutants:
  A: { growth: 0.3 }
drugs:
  - { name: first, set: { death: 1 }, start: { after: second } }
  - { name: second, set: { death: 2 }, start: { after: first } }
stop: { time: 10 }

# Expected:
# after-in-a-circle.yaml:4:55: drugs[0].start.after: these wait for each other in a circle: first after second after first
#     4 |   - { name: first, set: { death: 1 }, start: { after: second } }
#       |                                                       ^^^^^^
#   hint: start one of them at a time or by a condition
