# A cell given member by member: aluminium faces on a steel truss whose
# diagonals are hinged. Points are measured from the centre of the cell.
title: N-truss core
core:
  type: custom
  length: 100 mm
  height: 60 mm
  width: 50 mm
  modulus: 210 GPa                # for members that do not give their own
  density: 7850 kg/m3
  yield_stress: 355 MPa
  members:
    - &face
      from: [-50 mm, 30 mm]
      to: [50 mm, 30 mm]
      thickness: 4 mm
      modulus: 70 GPa
      density: 2700 kg/m3
      yield_stress: 240 MPa
    - {<<: *face, from: [-50 mm, -30 mm], to: [50 mm, -30 mm]}
    - {from: [-50 mm, -30 mm], to: [50 mm, 30 mm], thickness: 2 mm, joint_stiffness: hinge}
    # On an edge, so shared with the next cell: give it whole.
    - {from: [50 mm, -30 mm], to: [50 mm, 30 mm], thickness: 2 mm}
beam: {cells: 30}
supports:
  - {x: start, type: pinned}
  - {x: end, type: roller}
loads:
  - {type: distributed, q: -500 N/m}
  - {type: self_weight}
