import numpy as np
matrix_size = 100

# Expected:
# params-import.py:1:1: this line does not give a name a value
#     1 | import numpy as np
#       | ^^^^^^^^^^^^^^^^^^
#   hint: the file is read, never run: keep only lines such as matrix_size = 1000, with each value written out
