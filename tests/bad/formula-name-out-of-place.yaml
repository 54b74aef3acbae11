mutants:
  A: { growth: 0.3 }
stop: shannon > 1

# Expected:
# formula-name-out-of-place.yaml:3:7: stop: shannon cannot be used here
#     3 | stop: shannon > 1
#       |       ^^^^^^^
#   hint: it belongs under measure or expect
