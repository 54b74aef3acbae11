mutants:
  A: { growth: 0.3 }
stop: { delay: 5 }

# Expected:
# delay-without-after.yaml:3:7: stop: "delay" needs "after" beside it
#     3 | stop: { delay: 5 }
#       |       ^^^^^^^^^^^^
#   hint: name the mutation, drug or sample to wait for, as in after: chemo
