mutants:
  A: { growth: 0.3 }
stop: { events: { A: {} } }

# Expected:
# moment-events-of-no-kind.yaml:3:22: stop.events.A: no kind of event is named
#     3 | stop: { events: { A: {} } }
#       |                      ^^
#   hint: write divisions, deaths or switches
