# A column with a slight bow.
#   mpbeam buckle column.yaml    the factors on this load at which it buckles
#   mpbeam solve column.yaml     how far the bow has grown under it
title: Web-core column
core:
  type: web
  length: 120 mm
  height: 43 mm
  width: 50 mm
  face_thickness: 3 mm
  core_thickness: 4 mm
  face_modulus: 212 GPa
  core_modulus: 200 GPa
  joint_stiffness: 2675 N m/rad
  density: 7850 kg/m3
  yield_stress: 355 MPa
beam:
  cells: 24
  imperfection: {shape: bow, amplitude: 1 mm}
supports:
  - {x: start, type: pinned}
  - {x: end, type: roller}
loads:
  - {type: point, x: end, fx: -10 kN}
