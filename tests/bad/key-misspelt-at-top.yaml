mutant:
  A: { growth: 0.3 }
stop: 10

# Expected:
# key-misspelt-at-top.yaml:1:1: mutant: unknown key "mutant"
#     1 | mutant:
#       | ^^^^^^
#   hint: did you mean "mutants"?
