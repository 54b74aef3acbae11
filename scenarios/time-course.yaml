description: Which pathways rise and fall on a microarray as a synchronised culture grows to confluence?
model: off-lattice # time is in hours
tissue: { density: 0.05, synchronised: true } # so division comes in waves
mutants:
  cell line: { cycle: { distribution: normal, mean: 24, sd: 1 } }
cells:
  - { species: cell line, count: 30 }
drugs:
  - { name: cytostatic, start: 60, scale: { cycle: 1.5 } }
stop: { time: 96 }
expression:
  assay: microarray
  every: 4
  cells: 30
  reference: synthetic-reference.csv # made-up genes and values; put your own table here
  pathways:
    growth:
      genes: [GROW1, GROW2, GROW3, GROW4]
      activity: exp(-cycle / 48)
    mitosis:
      genes: [MITO1, MITO2, MITO3, CYCLE1]
      activity: divided(2)
      transform: { slope: 50, midpoint: 0.05 }
    s_phase:
      genes: [SYNTH1, SYNTH2, SYNTH3, CYCLE1] # CYCLE1 follows whichever of its two pathways is higher
      activity: s_phase
      transform: { slope: 50, midpoint: 0.05 }
    contact:
      genes: [TOUCH1, TOUCH2, TOUCH3]
      activity: local_density(3.3)
expect:
  - cells > 150
