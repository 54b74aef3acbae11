description: How much growth does a drug that doubles the cycle length prevent?
model: off-lattice # time is in hours
tissue: { density: 0.05 }
mutants:
  treated: { cycle: 24 }
  control: { cycle: 24 } # the same cells, in the same dish, but out of the drug's reach
cells:
  - { count: 60, mix: { treated: 0.5, control: 0.5 } }
drugs:
  - { name: cytostatic, targets: [treated], start: 24, scale: { cycle: 2 } }
stop: { time: 72 }
measure:
  relative_growth: cells(treated) / cells(control)
expect:
  - relative_growth > 0.4 and relative_growth < 0.7 # one doubling in three is lost
  - deaths == 0
