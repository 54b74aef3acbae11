mutants:
  A: { growth: 0.3 }
samples:
  - { name: core }
stop: { after: core }

# Expected:
# after-a-final-sample.yaml:5:16: stop.after: "core" is taken at the end, so nothing can come after it
#     5 | stop: { after: core }
#       |                ^^^^
#   hint: give that sample a when
