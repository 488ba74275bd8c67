# One of the five beams of Nampally, Karttunen and Reddy (2019),
# doi 10.1016/j.euromechsol.2018.12.006.
# The shape was recovered by fitting the published stiffness matrix, which it
# matches in every printed digit. The published deflection is 88 mm.
title: Y-frame core, clamped
core:
  type: y_frame
  length: 530 mm
  height: 440 mm
  leg_height: 260 mm
  flat_width: 80 mm
  opening_width: 440 mm
  width: 50 mm
  face_thickness: 6 mm
  core_thickness: 6 mm
  face_modulus: 210 GPa
  core_modulus: 210 GPa
  density: 7850 kg/m3
beam: {cells: 30}
supports:
  - {x: start, type: clamped}
  - {x: end, type: clamped}
loads:
  - {type: distributed, q: -100 N/m}
