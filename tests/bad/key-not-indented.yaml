mutants:
  A: { growth: 0.3 }
B: { growth: 0.4 }
stop: 10

# Expected:
# key-not-indented.yaml:3:1: B: unknown key "B"
#     3 | B: { growth: 0.4 }
#       | ^
#   hint: if this is a mutant, indent it under mutants
