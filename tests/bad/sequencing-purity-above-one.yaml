mutants:
  A: { growth: 0.3 }
sequencing: { purity: 80 }
stop: { time: 10 }

# Expected:
# sequencing-purity-above-one.yaml:3:23: sequencing.purity: this must be at most 1, but is 80
#     3 | sequencing: { purity: 80 }
#       |                       ^^
#   hint: write the share of tumour cells in what is sequenced, above 0, up to 1
