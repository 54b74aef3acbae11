mutants:
  A: { growth: 0.3 }
record: { frames: 1e-5 }
stop: { time: 10 }

# Expected:
# record-too-many-frames.yaml:3:19: record.frames: one every 0.00001 up to time 10 passes the limit of 100,000 frames
#     3 | record: { frames: 1e-5 }
#       |                   ^^^^
#   hint: raise record.frames
