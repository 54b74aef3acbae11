mutants:
  A: { growth: 0.3 }
stop: A > 100

# Expected:
# formula-bare-mutant.yaml:3:7: stop: unknown name "A"
#     3 | stop: A > 100
#       |       ^
#   hint: write cells(A) for the number of its cells
