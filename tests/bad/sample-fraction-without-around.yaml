mutants:
  A: { growth: 0.3 }
samples:
  - { name: core, fraction: 0.1 }
stop: { time: 10 }

# Expected:
# sample-fraction-without-around.yaml:4:29: samples[0].fraction: "fraction" needs "around" beside it
#     4 |   - { name: core, fraction: 0.1 }
#       |                             ^^^
#   hint: add around, or write cells instead
