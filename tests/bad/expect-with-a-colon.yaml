mutants:
  A: { growth: 0.3 }
expect:
  - cells: 100
stop: { time: 10 }

# Expected:
# expect-with-a-colon.yaml:4:5: expect[0]: expected text, but found keys with values
#     4 |   - cells: 100
#       |     ^
#   hint: write a list of conditions that must hold at the end, as in cells > 100
