# One of the five beams of Nampally, Karttunen and Reddy (2019),
# doi 10.1016/j.euromechsol.2018.12.006.
# The shape was recovered by fitting the published stiffness matrix, which it
# matches within 0.45 %.
title: Hexagonal core, clamped
core:
  type: hexagonal
  length: 150 mm
  height: 180 mm
  flat_width: 50 mm
  hexagon_width: 100 mm
  width: 50 mm
  face_thickness: 2 mm
  core_thickness: 2 mm
  face_modulus: 210 GPa
  core_modulus: 210 GPa
  density: 7850 kg/m3
beam: {cells: 48}
supports:
  - {x: start, type: clamped}
  - {x: end, type: clamped}
loads:
  - {type: distributed, q: -1500 N/m}
