public_include = include_directories('.')

install_headers(
  'micropolar/capacity.h',
  'micropolar/core.h',
  'micropolar/element.h',
  'micropolar/mesh.h',
  'micropolar/micropolar.h',
  'micropolar/results.h',
  'micropolar/solve.h',
  'micropolar/status.h',
  'micropolar/version.h',
  subdir: 'micropolar')
