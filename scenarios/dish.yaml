description: How does contact inhibition slow a culture as its dish fills?
model: off-lattice # time is in hours
tissue: { density: 0.1 } # the founders cover a tenth of a walled dish
mutants:
  cell line: { cycle: 24 }
cells:
  - { species: cell line, count: 30 }
stop: { time: 120 }
measure:
  share_of_free_growth: cells / (30 * 32) # unhindered, 30 cells would double five times
expect:
  - density > 0.6
  - share_of_free_growth < 0.3
