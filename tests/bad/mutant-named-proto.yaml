mutants:
  A: { growth: 0.3 }
  __proto__: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# mutant-named-proto.yaml:3:3: mutants.__proto__: "__proto__" cannot be used as a name
#     3 |   __proto__: { growth: 0.3 }
#       |   ^^^^^^^^^
#   hint: choose another name
