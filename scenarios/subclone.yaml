description: How much of a tumour does a faster subclone take over?
model: generations
tissue: { width: 200, height: 200 }
mutants:
  founder: { division: 0.3, death: 0.05 }
  driver: { division: 1, death: 0.02 }
cells:
  - { species: founder, count: 5 }
mutations:
  # The first division of generation 9 gives the driver to its new cell.
  - { name: hit, from: founder, to: driver, when: 8, probability: 1 }
stop: { time: 30 }
replicates: 50
measure:
  share: cells(driver) / cells
expect:
  - median(share) > 0.5
