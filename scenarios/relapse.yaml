description: Does a resistant clone take over once chemotherapy has shrunk the tumour?
seed: 13
tissue: { width: 1000, height: 1000, growth: border, death_activation: 50 }
mutants:
  A: { growth: 0.3, death: 0.02 }
  B+: { growth: 0.25, death: 0.02, switch: 0.04 }   # B has two epigenetic states;
  B-: { growth: 0.10, death: 0.01, switch: 0.02 }   # switch is the rate of leaving that state
cells:
  - { species: A, at: [500, 500] }
mutations:
  - { name: resistance, from: A, to: B, when: cells(A) >= 2000, cell: border }
drugs:
  - { name: chemo, targets: [A], start: cells >= 20000, set: { death: 0.5 } }
samples:
  - { name: relapse, region: [[450, 450], [550, 550]], cells: 200 }
stop: { time: 300, formula: cells(B) >= 50000 }
expect:
  - cells(B) > cells(A)
