# Nothing but a comment.

# Expected:
# yaml-empty-file.yaml:1:1: this is empty
#     1 | # Nothing but a comment.
#       | ^
#   hint: a scenario has the keys mutants and stop; `clonefield init` prints one to start from
