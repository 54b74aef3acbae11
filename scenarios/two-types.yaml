description: Does a fast minority overtake a slow majority before the dish fills?
model: off-lattice # time is in hours
tissue: { density: 0.1, boundary: true }
mutants:
  fast: { cycle: { distribution: exponential, mean: 4, offset: 16 } } # 20 hours on average
  slow: { cycle: { distribution: exponential, mean: 4, offset: 32 } } # 36 hours
cells:
  - { count: 30, mix: { fast: 0.4, slow: 0.6 } } # always 12 and 18
stop: { time: 72 }
measure:
  fast_share: cells(fast) / cells
expect:
  - fast_share > 0.5
