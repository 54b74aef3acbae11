model: generations
mutants:
  A: { division: 1 }
  B: { division: 1 }
compatibility: cancerinsilico
stop: { time: 10 }

# Expected:
# compatibility-of-another-model.yaml:5:16: compatibility: expected cancersim, but found "cancerinsilico"
#     5 | compatibility: cancerinsilico
#       |                ^^^^^^^^^^^^^^
#   hint: write compatibility: cancersim to keep that program's faults
