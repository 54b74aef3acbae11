description: Does pausing therapy, so that sensitive cells hem in a resistant core, delay progression?
tissue: { width: 200, height: 200, growth: surface }
mutants:
  sensitive: { growth: 1 }
  resistant: { growth: 0.3 }                  # resistance has a cost
cells:
  - { species: resistant, at: [100, 100] }
  - { species: sensitive, count: 999 }        # packed round it
drugs:
  - name: therapy
    targets: [sensitive]
    set: { growth: 0, death: 2 }
    start: cells >= 1000
    end: cells <= 0
    repeat: true
sweep:
  drugs.therapy.end:
    - cells <= 0                              # continuous: it never ends
    - cells <= 800                            # adaptive: it pauses once the tumour has shrunk by a fifth
stop: { formula: cells > 1200, time: 400 }    # progression: a fifth more cells than at the start
replicates: 30
measure:
  time_to_progression: time - time_of(therapy)
expect:                                       # only adaptive therapy lets sensitive cells divide
  - mean(divisions(sensitive)) > 0 or mean(time_to_progression) < 54
  - mean(divisions(sensitive)) == 0 or mean(time_to_progression) > 54
