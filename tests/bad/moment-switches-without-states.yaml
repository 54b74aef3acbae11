mutants:
  A: { growth: 0.3 }
stop: { events: { A: { switches: 5 } } }

# Expected:
# moment-switches-without-states.yaml:3:24: stop.events.A.switches: A has no states to switch
#     3 | stop: { events: { A: { switches: 5 } } }
#       |                        ^^^^^^^^
#   hint: count divisions or deaths
