mpbeam_output_sources = files(
  'deck/deck.c',
  'deck/mesh.c',
  'deck/notices.c',
  'geometry.c',
  'vtk.c')
