description: Can single-cell RNA-seq tell two cell types apart through noise and dropout?
model: off-lattice # time is in hours
mutants:
  epithelial: { cycle: 20 }
  mesenchymal: { cycle: 30, size: 1.5 }
cells:
  - { count: 60, mix: { epithelial: 0.5, mesenchymal: 0.5 } }
stop: { time: 48 }
expression:
  assay: single-cell
  every: 24
  cells: 50 # pathways.csv gives the true type of each
  reference: synthetic-reference.csv # made-up genes and counts; put your own table here
  dropout: { midpoint: 1, shape: -1 }
  dummy_genes: { count: 10, values: { distribution: poisson, mean: 5 } } # genes that carry no signal
  pathways:
    epithelial: { genes: [EPI1, EPI2, EPI3], activity: is(epithelial) }
    mesenchymal: { genes: [MES1, MES2, MES3], activity: is(mesenchymal) }
    mitosis: { genes: [MITO1, MITO2, MITO3], activity: in_mitosis }
expect:
  - cells(epithelial) > cells(mesenchymal)
