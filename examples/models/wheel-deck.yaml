# A strip of deck between two girders, with cargo and a wheel that rolls across it.
# With the wheel at midspan, where it is written, the stress is 81 % of yield:
#   mpbeam solve wheel-deck.yaml --case strength
# Near a girder the webs carry more shear, and it is 120 %. So this deck fails its check:
#   mpbeam check wheel-deck.yaml
# A lighter deck with other sizes passes:
#   mpbeam optimize wheel-deck.yaml --vary core.height=30mm:90mm \
#     --vary core.face_thickness=2mm:5mm --vary core.core_thickness=2mm:5mm
title: Deck strip under cargo and a wheel
core: {type: web, height: 60 mm, width: 1 m,
       face_thickness: 4 mm, core_thickness: 4 mm,
       face_modulus: 210 GPa, core_modulus: 210 GPa,
       density: 7850 kg/m3, yield_stress: 355 MPa,
       plane: strain, poisson_ratio: 0.3, edges: periodic}
beam: {length: 2.4 m, cells: 24}
supports:
  - {x: start, type: pinned}
  - {x: end, type: roller}
loads: [{type: self_weight}]
cases:
  - {name: cargo, loads: [{type: pressure, p: 3 kPa}]}
  - {name: wheel, moving: true, loads: [{type: pressure, p: 70 kPa, from: 1.1 m, to: 1.3 m}]}
combinations:
  - {name: strength, factors: {cargo: 1.35, wheel: 1.5}, limits: {deflection: null}}
  - {name: service, factors: {cargo: 1, wheel: 1}}
limits: {deflection: span/100, utilisation: 1, buckling: 1.5, frequency: 8 Hz}
