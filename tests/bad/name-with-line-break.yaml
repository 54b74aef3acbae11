mutants:
  A: { growth: 0.3 }
name: "a\nb"
stop: { time: 10 }

# Expected:
# name-with-line-break.yaml:3:8: name: a name cannot hold a line break or a tab
#     3 | name: "a\nb"
#       |        ^^^^
#   hint: write the scenario's name; by default the file's
