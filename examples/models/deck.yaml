# A strip of deck under a fixed load. It has no limits; wheel-deck.yaml shows how to give them.
title: Deck strip
core:
  type: web
  length: 120 mm
  height: 43 mm
  width: 50 mm
  face_thickness: 3 mm
  core_thickness: 4 mm
  face_modulus: 210 GPa
  core_modulus: 210 GPa
  density: 7850 kg/m3
  yield_stress: 355 MPa
beam: {cells: 24}
supports:
  - {x: start, type: pinned}
  - {x: end, type: roller}
loads:
  - {type: distributed, q: -150 N/m}   # 3 kPa on the strip
  - {type: self_weight}
