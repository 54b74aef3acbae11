mutants:
  Wild-type: { growth: 0.3 }
stop: { time: 10 }

# Expected:
# mutant-named-wild-type.yaml:2:3: mutants.Wild-type: a mutant cannot be named "Wild-type": it stands for the normal tissue
#     2 |   Wild-type: { growth: 0.3 }
#       |   ^^^^^^^^^
#   hint: choose a name such as clone 1
