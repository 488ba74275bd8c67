cmocka_dep = dependency('cmocka', required: tests_option)
if not cmocka_dep.found()
  subdir_done()
endif

# Link this with micropolar_dep or micropolar_internal_dep.
support_include = include_directories('support')
support_dep = declare_dependency(
  link_with: static_library('test-support',
    'support/assertions.c', 'support/drawing.c', 'support/models.c', 'support/readers.c',
    'support/reference.c', 'support/sample_cells.c', 'support/seeded_cells.c', 'support/trusses.c',
    include_directories: public_include,
    c_args: static_args,
    dependencies: cmocka_dep),
  include_directories: support_include,
  dependencies: [cmocka_dep, m_dep])

# Most tests use the shared library as its users do. These few need its insides.
internal_tests = [
  'check/test_margin_search',
  'element/test_beam',
  'element/test_frame',
  'linalg/test_dense',
  'linalg/test_matrix',
  'linalg/test_substructures',
  'mesh/test_many_loads',
  'model/test_assembly',
  'static/test_pivoting',
  'validation/test_frames',
]
public_tests = [
  'check/test_advice',
  'check/test_bulkheads',
  'check/test_cancelling',
  'check/test_capacity',
  'check/test_deflection',
  'check/test_differences',
  'check/test_divisions',
  'check/test_largest',
  'check/test_margin',
  'check/test_outcomes',
  'check/test_recovery',
  'check/test_section_forces',
  'check/test_sections',
  'check/test_warnings',
  'core/test_arcs',
  'core/test_doubled',
  'core/test_edges',
  'core/test_loaded_cell',
  'core/test_materials',
  'core/test_near_points',
  'core/test_refusals',
  'core/test_shapes',
  'core/test_stiffness',
  'core/test_trusses',
  'core/test_zones',
  'eigen/test_free',
  'eigen/test_imperfections',
  'eigen/test_modes',
  'element/test_host',
  'mesh/test_awkward',
  'mesh/test_bearings',
  'mesh/test_face_loads',
  'mesh/test_features',
  'mesh/test_pins',
  'static/test_stability',
  'static/test_static',
  'validation/test_capacity',
  'validation/test_cell_stress',
  'validation/test_classical',
  'validation/test_heat',
  'validation/test_limits',
  'validation/test_periodic',
  'validation/test_properties',
  'validation/test_published',
  'validation/test_recovery',
  'validation/test_thick',
  'validation/test_trusses',
  'validation/test_specimens',
  'validation/test_shapes',
]
foreach path : internal_tests + public_tests
  library_dep = path in internal_tests ? micropolar_internal_dep : micropolar_dep
  name = path.replace('/test_', '-')
  test(name, executable(name, path + '.c', dependencies: [library_dep, support_dep]),
    suite: path.split('/')[0], timeout: 600)
endforeach

# So that the kernels of eight lanes are also tested on a processor without AVX-512.
if '8' in kernel_flags
  test('linalg-eight-lanes', executable('linalg-eight-lanes', 'linalg/test_substructures.c',
      objects: static_library('portable-kernels-8', kernel_sources,
        c_args: ['-DMPX_LANES=8', '-Wno-psabi'],
        dependencies: micropolar_internal_dep.partial_dependency(compile_args: true, includes: true),
      ).extract_all_objects(recursive: false),
      c_args: '-DPORTABLE_EIGHT_LANES',
      dependencies: [micropolar_internal_dep, support_dep]),
    suite: 'linalg', timeout: 600)
endif

foreach path : ['api/test_kinds', 'model/test_plane_stress']
  name = path.replace('/test_', '-')
  test(name, executable(name, path + '.c', 'model/plane_stress.c',
      dependencies: [micropolar_internal_dep, support_dep]),
    suite: path.split('/')[0], timeout: 600)
endforeach

# --wrap lets it count dot products, and only GNU-style linkers have it.
if cc.get_linker_id() in ['ld.bfd', 'ld.gold', 'ld.lld', 'ld.mold']
  test('eigen-many_modes', executable('eigen-many_modes', 'eigen/test_many_modes.c',
      link_args: '-Wl,--wrap=mpx_dot',
      dependencies: [micropolar_internal_dep, support_dep]),
    suite: 'eigen', timeout: 600)
endif

subdir('abi')
subdir('bench')
subdir('layout')
subdir('faults')
subdir('package')
subdir('thresholds')
subdir('mpbeam')
subdir('docs')
