mutants:
  A: { growth: 0.3 }
stop: !happened(chemo)

# Expected:
# yaml-formula-read-as-tag.yaml:3:7: YAML reads "!happened(chemo)" as a tag
#     3 | stop: !happened(chemo)
#       |       ^^^^^^^^^^^^^^^^
#   hint: to start a formula with !, put it in quotes or write not; otherwise remove the tag
