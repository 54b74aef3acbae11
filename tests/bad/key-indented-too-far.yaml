mutants:
  A: { growth: 0.3 }
tissue:
  width: 100
  seed: 13
stop: { time: 10 }

# Expected:
# key-indented-too-far.yaml:5:3: tissue.seed: unknown key "seed"
#     5 |   seed: 13
#       |   ^^^^
#   hint: start seed at the left edge, on a line of its own, or remove it; the keys here are width, height, depth, growth and death_activation
