mutants:
  A: { growth: 0.3 }
stop: { events: { deaths: 100 } }

# Expected:
# moment-events-without-mutant.yaml:3:27: stop.events.deaths: expected keys with values, but found 100
#     3 | stop: { events: { deaths: 100 } }
#       |                           ^^^
#   hint: write numbers of events of one mutant, as in events: { A: { deaths: 300 } }
