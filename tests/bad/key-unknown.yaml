mutants:
  A: { growth: 0.3 }
colour: red
stop: { time: 10 }

# Expected:
# key-unknown.yaml:3:1: colour: unknown key "colour"
#     3 | colour: red
#       | ^^^^^^
#   hint: the keys here are format, name, description, model, seed, tissue, mutants, cells, mutations, drugs, samples, stop, limits, record, genome, sequencing, expression, origin, replicates, replicate, sweep, measure and expect
