model: generations
mutants:
  A: { division: 1 }
  B: { division: 1 }
stop: { time: 2.5 }

# Expected:
# moment-time-not-whole.yaml:5:15: stop.time: time counts whole generations, but this is 2.5
#     5 | stop: { time: 2.5 }
#       |               ^^^
#   hint: write 3
