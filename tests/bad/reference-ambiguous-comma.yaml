mutants:
  A: { growth: 0.3 }
expression:
  reference: inputs/ambiguous-comma.csv
  pathways:
    cycle: { genes: [CDK1], activity: 1 }
stop: { time: 10 }

# Expected:
# inputs/ambiguous-comma.csv:2:6: expression.reference: the comma in "1,500" could be a decimal comma or mark thousands
#     2 | CDK1;1,500;7,250
#       |      ^^^^^
#   hint: save the table with decimal points and without marks for thousands
