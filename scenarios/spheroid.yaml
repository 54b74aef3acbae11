description: What share of a three-dimensional tumour lies on its surface, where cells can divide?
# Only the space that the tumour fills takes memory, so the tissue can be large.
tissue: { width: 1000, height: 1000, depth: 1000, growth: surface }
mutants:
  A: { growth: 0.3 }
samples:
  - { name: needle, region: [[470, 499, 499], [530, 501, 501]] }   # a core through the centre
stop: { size: 50000 }
measure:
  surface_share: border_cells / cells
expect:
  - surface_share > 0.2 and surface_share < 0.5
  - gyration_radius > 17 and gyration_radius < 19   # a solid ball of this size has 17.7
