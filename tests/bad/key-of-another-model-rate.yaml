mutants:
  A: { division: 0.3 }
stop: { time: 10 }

# Expected:
# key-of-another-model-rate.yaml:2:8: mutants.A.division: "division" belongs to the generations model, not to this one
#     2 |   A: { division: 0.3 }
#       |        ^^^^^^^^
#   hint: write model: generations, or remove it; the keys here are growth, death and switch
