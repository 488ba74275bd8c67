# SPDX-License-Identifier: MIT
core: {type: web, length: 0.12, height: 0.04, width: 0.05, face_thickness: 3 mm,
  core_thickness: 4 mm, face_modulus: 200 GPa, core_modulus: 200 GPa, density: 7850}
beam: {cells: 12}
supports: [{x: start, type: pinned}, {x: 1 m, springs: {uy: 1 MN/m}}]
loads: [{type: mass, x: end, mass: 1 kg}]
cases:
  - {name: cargo, loads: [{type: pressure, p: 5 kPa}, {type: self_weight}]}
  - name: wheel
    moving: true
    loads:
      - {type: distributed, q: -1 kN/m, q_end: 0, from: 0, to: 200 mm}
      - {type: mass, x: 0.5 m, mass: 5 kg}
combinations:
  - {name: strength, factors: {cargo: 1.35, wheel: 1.5}, limits: {deflection: null}}
  - {name: service, factors: {cargo: 1, wheel: 1}}
limits: {deflection: span/300, utilisation: 1, buckling: 1.5, frequency: 8 Hz, accept: [too_slender]}
