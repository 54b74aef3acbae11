mutants: { A: { growth: 0.3 } }
stop: 10
---
stop: 20

# Expected:
# yaml-two-documents.yaml:4:1: a second document starts here
#     4 | stop: 20
#       | ^
#   hint: keep one scenario in a file
