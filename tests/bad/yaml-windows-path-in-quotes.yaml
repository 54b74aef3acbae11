mutants:
  A: { growth: 0.3 }
origin: "C:\Users\snapshot.bin"
stop: { time: 10 }

# Expected:
# yaml-windows-path-in-quotes.yaml:3:14: between double quotes YAML gives a backslash a meaning of its own
#     3 | origin: "C:\Users\snapshot.bin"
#       |              ^
#   hint: write a path with / in place of \, or put it in single quotes
