mutants:
  A: { growth: 0.3 }
drugs:
  - { set: { death: 1 } }
stop: { time: 10 }

# Expected:
# drug-without-name.yaml:4:5: drugs[0].name: "name" is missing
#     4 |   - { set: { death: 1 } }
#       |     ^^^^^^^^^^^^^^^^^^^^^
#   hint: write the drug's name, as in name: chemo
