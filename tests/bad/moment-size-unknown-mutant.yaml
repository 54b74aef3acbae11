mutants:
  A: { growth: 0.3 }
stop: { size: { B: 100 } }

# Expected:
# moment-size-unknown-mutant.yaml:3:17: stop.size.B: no mutant is named "B"
#     3 | stop: { size: { B: 100 } }
#       |                 ^
#   hint: the only one here is A
