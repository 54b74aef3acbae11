mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 } }
stop: { after: chemio }

# Expected:
# after-names-nothing.yaml:5:16: stop.after: no mutation, drug or sample is named "chemio"
#     5 | stop: { after: chemio }
#       |                ^^^^^^
#   hint: did you mean "chemo"?
