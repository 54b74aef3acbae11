mutants:
  A: { growth: 0.3 }
stop: 10 < cells < 20

# Expected:
# formula-chained-comparison.yaml:3:7: stop: "10 < cells" is a condition, but a number is needed here
#     3 | stop: 10 < cells < 20
#       |       ^^^^^^^^^^
#   hint: join conditions with and, as in cells > 10 and cells < 20
