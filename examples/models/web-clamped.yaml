# One of the five beams of Nampally, Karttunen and Reddy (2019),
# doi 10.1016/j.euromechsol.2018.12.006.
title: Web core, clamped
core:
  type: web
  length: 120 mm
  height: 43 mm
  width: 50 mm
  face_thickness: 3 mm
  core_thickness: 4 mm
  face_modulus: 212 GPa
  core_modulus: 200 GPa
  joint_stiffness: 2675 N m/rad   # laser welds
  density: 7850 kg/m3
beam: {cells: 24}
supports:
  - {x: start, type: clamped}
  - {x: end, type: clamped}
loads:
  - {type: distributed, q: -1000 N/m}
