mutants:
  A: { growth: 0.3 }
stop: cells > 10^5

# Expected:
# formula-power.yaml:3:17: stop: "^" cannot stand here
#     3 | stop: cells > 10^5
#       |                 ^
#   hint: write a power of ten as in 1e5, and other powers as products
