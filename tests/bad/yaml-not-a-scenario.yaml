- growth
- death

# Expected:
# yaml-not-a-scenario.yaml:1:1: this is not a scenario
#     1 | - growth
#       | ^
#   hint: a scenario has the keys mutants and stop; `clonefield init` prints one to start from
