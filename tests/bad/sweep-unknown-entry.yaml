mutants:
  A: { growth: 0.3 }
drugs:
  - { name: chemo, set: { death: 1 } }
sweep:
  drugs.chem.start: [1, 2]
stop: { time: 10 }

# Expected:
# sweep-unknown-entry.yaml:6:3: sweep.drugs.chem.start: drugs has no entry "chem"
#     6 |   drugs.chem.start: [1, 2]
#       |   ^^^^^^^^^^^^^^^^
#   hint: did you mean "chemo"?
