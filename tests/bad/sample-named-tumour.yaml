mutants:
  A: { growth: 0.3 }
samples:
  - { name: tumour }
stop: { time: 10 }

# Expected:
# sample-named-tumour.yaml:4:13: samples[0].name: "tumour" stands for the whole tumour in variants.csv
#     4 |   - { name: tumour }
#       |             ^^^^^^
#   hint: choose another name
