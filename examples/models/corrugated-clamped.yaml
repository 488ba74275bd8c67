# One of the five beams of Nampally, Karttunen and Reddy (2019),
# doi 10.1016/j.euromechsol.2018.12.006.
# The shape was recovered by fitting the published stiffness matrix, which it
# matches in every printed digit except C34 (3734.61 against 3734.96).
# The published deflection is 2.9 mm at 100 N/m: add --set loads.0.q=-100.
# At this file's load the core has buckled, which the beam model cannot show.
# The check follows the lattice through that, and finds twice the deflection.
title: Corrugated core, clamped
core:
  type: corrugated
  length: 530 mm
  height: 440 mm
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
  - {type: distributed, q: -1000 N/m}
