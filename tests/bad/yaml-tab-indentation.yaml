mutants:
	A: { growth: 0.3 }
stop: 10

# Expected:
# yaml-tab-indentation.yaml:2:1: this line is indented with a tab
#     2 |  A: { growth: 0.3 }
#       | ^
#   hint: YAML needs spaces: replace each tab by two spaces
