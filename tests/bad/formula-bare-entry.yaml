mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 } }
stop: chemo

# Expected:
# formula-bare-entry.yaml:5:7: stop: unknown name "chemo"
#     5 | stop: chemo
#       |       ^^^^^
#   hint: write happened(chemo) or time_of(chemo)
