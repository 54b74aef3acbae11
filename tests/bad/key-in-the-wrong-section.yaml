mutants:
  A: { growth: 0.3 }
width: 100
stop: { time: 10 }

# Expected:
# key-in-the-wrong-section.yaml:3:1: width: unknown key "width"
#     3 | width: 100
#       | ^^^^^
#   hint: it belongs under tissue
